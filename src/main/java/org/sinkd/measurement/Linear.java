package org.sinkd.measurement;

/** The response of an angle or a range: {@code offset + scale * truth}. */
public record Linear(double offset, double scale) implements Response {
    public static final Linear IDEAL = new Linear(0, 1);

    @Override
    public double reading(double truth) {
        return offset + scale * truth;
    }

    @Override
    public double slope(double truth) {
        return scale;
    }

    @Override
    public double truth(double reading) {
        return (reading - offset) / scale;
    }

    @Override
    public Linear shifted(double amount) {
        return new Linear(offset + amount, scale);
    }
}
