package org.fieldgrid.simulation.plant;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.fieldgrid.simulation.ComponentType;
import org.fieldgrid.simulation.DispatchStrategy;
import org.fieldgrid.simulation.internal.Guards;
import org.fieldgrid.weather.WeatherReader;

/** The services that are installed. Inside OSGi, get the {@link Source} service; outside, use {@link #onClassPath}. */
public record Extensions(
        List<ComponentType> componentTypes, List<DispatchStrategy> strategies, List<WeatherReader> weatherReaders) {

    /** A service that follows bundles as they come and go. */
    public interface Source {
        /** @param faults is told of each service that had to be left out, with its bundle */
        Extensions current(Consumer<String> faults);
    }

    public Extensions {
        componentTypes = List.copyOf(componentTypes);
        strategies = List.copyOf(strategies);
        weatherReaders = List.copyOf(weatherReaders);
    }

    /** What the jars on the class path declare in {@code META-INF/services}. */
    public static Extensions onClassPath() {
        return Guards.of(load(ComponentType.class), load(DispatchStrategy.class), load(WeatherReader.class), fault -> {
            throw new IllegalStateException(fault);
        });
    }

    /**
     * With the services of other makers behind a guard, which turns what they throw, and their NaNs, into errors that
     * name their bundles.
     *
     * @param faults is told of each service that had to be left out
     */
    public static Extensions guarded(
            List<ComponentType> types,
            List<DispatchStrategy> strategies,
            List<WeatherReader> readers,
            Consumer<String> faults) {
        return Guards.of(types, strategies, readers, faults);
    }

    /** The symbolic name of the bundle that a service comes from. */
    public static String origin(Object service) {
        return Guards.origin(service);
    }

    /** The type for an EClass or, failing that, for its nearest superclass that has one. */
    public Optional<ComponentType> typeOf(EClass eClass) {
        return componentTypes.stream()
                .filter(type -> type.eClass().isSuperTypeOf(eClass))
                .max(Comparator.comparingInt(
                        type -> type.eClass().getEAllSuperTypes().size()));
    }

    public Optional<DispatchStrategy> strategy(@Nullable String id) {
        return strategies.stream().filter(strategy -> strategy.id().equals(id)).findFirst();
    }

    private static <T> List<T> load(Class<T> service) {
        return ServiceLoader.load(service).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
