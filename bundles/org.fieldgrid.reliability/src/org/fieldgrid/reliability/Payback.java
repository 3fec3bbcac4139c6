package org.fieldgrid.reliability;

import org.fieldgrid.simulation.Total;
import org.fieldgrid.simulation.roles.GridSupply;

/** What an architecture costs more to buy than a baseline, against what it saves each year. Both are in dollars. */
public record Payback(Risk baseline, Risk proposal) {
    public double investment() {
        return proposal.costs().initialCapital() - baseline.costs().initialCapital();
    }

    public double savingsPerYear() {
        return baseline.annualCost() - proposal.annualCost();
    }

    /** Undiscounted; infinite if it never pays back. */
    public double years() {
        return years(savingsPerYear());
    }

    /** The present value of the savings over the project, for each dollar; NaN if it costs no more. */
    public double savingsToInvestment() {
        return investment() > 0 ? savingsPerYear() * proposal.costs().terms().annuity() / investment() : Double.NaN;
    }

    /** At other prices, with the same dispatch. */
    public double years(double fuelPricePerL, double gridPricePerKwh) {
        return years(savingsPerYear()
                + (fuelPricePerL * savedLPerYear()
                        - baseline.costs().yearly().fuel()
                        + proposal.costs().yearly().fuel())
                - (gridPricePerKwh - gridPricePerKwh()) * boughtKwhPerYear());
    }

    public double savedLPerYear() {
        return (baseline.fuelL().mean() - proposal.fuelL().mean()) / missionYears();
    }

    public double boughtKwhPerYear() {
        return (proposal.mean().total(Total.PURCHASED_KWH) - baseline.mean().total(Total.PURCHASED_KWH))
                / missionYears();
    }

    /** The mean price of the baseline's fuel. */
    public double fuelPricePerL() {
        return baseline.costs().yearly().fuel()
                * missionYears()
                / baseline.fuelL().mean();
    }

    /** The price at the proposal's first grid; 0 if it has none. */
    public double gridPricePerKwh() {
        return proposal.plant()
                .roles(GridSupply.class)
                .mapToDouble(GridSupply::purchasePricePerKwh)
                .findFirst()
                .orElse(0);
    }

    double missionYears() {
        return baseline.plant().timeline().years();
    }

    private double years(double savingsPerYear) {
        return savingsPerYear > 0 ? Math.max(0, investment()) / savingsPerYear : Double.POSITIVE_INFINITY;
    }
}
