package org.sinkd.site;

/** The {@code [method.*]} sections: parameters of the published methods, with the papers' values as defaults. */
public record MethodSettings(Particle particle) {
    /** The bootstrap particle filter. */
    public record Particle(int particles) {}

    static MethodSettings read(Table table) {
        return new MethodSettings(
                table.section("particle", section -> new Particle(section.integer("particles", 1000, 10, 100_000))));
    }
}
