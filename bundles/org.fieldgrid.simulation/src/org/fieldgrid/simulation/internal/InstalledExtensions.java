package org.fieldgrid.simulation.internal;

import java.util.List;
import java.util.function.Consumer;
import org.fieldgrid.simulation.ComponentType;
import org.fieldgrid.simulation.DispatchStrategy;
import org.fieldgrid.simulation.plant.Extensions;
import org.fieldgrid.weather.WeatherReader;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gathers the services that bundles register. */
@Component
public final class InstalledExtensions implements Extensions.Source {
    @Reference
    private volatile List<ComponentType> componentTypes = List.of();

    @Reference
    private volatile List<DispatchStrategy> strategies = List.of();

    @Reference
    private volatile List<WeatherReader> weatherReaders = List.of();

    @Override
    public Extensions current(Consumer<String> faults) {
        return Guards.of(componentTypes, strategies, weatherReaders, faults);
    }
}
