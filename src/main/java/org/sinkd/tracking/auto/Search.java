package org.sinkd.tracking.auto;

import org.sinkd.core.Point;
import org.sinkd.site.Area;

/**
 * Spreads a cloud evenly over a region, and over the powers that a tag may have. As particles are drawn anew, it
 * scatters each over its parent's share of the region, so that a ring or a pair of peaks keeps its shape.
 */
final class Search {
    /** The steps of the R2 sequence, which covers a square more evenly than chance does (Roberts 2018). */
    private static final double ACROSS = 0.7548776662466927;

    private static final double UP = 0.5698402909980532;

    private final Cloud cloud;
    private final Dice dice;
    private final int powerColumn;

    /** Metres between neighbouring particles. */
    private double spacing;

    Search(Cloud cloud, Area region, Area site, Dice dice) {
        this.cloud = cloud;
        this.dice = dice;
        this.powerColumn = cloud.addColumn();
        this.spacing = Math.sqrt(region.width() * region.height() / cloud.size());
        Point corner = region.min().minus(site.min());
        double across = dice.uniform();
        double up = dice.uniform();
        dice.shake();
        for (int i = 0; i < cloud.size(); i++) {
            across += across + ACROSS < 1 ? ACROSS : ACROSS - 1;
            up += up + UP < 1 ? UP : UP - 1;
            cloud.x()[i] = (float) (corner.x() + region.width() * across);
            cloud.y()[i] = (float) (corner.y() + region.height() * up);
            powers()[i] = (float) Power.SPREAD * dice.normal();
        }
    }

    float[] powers() {
        return cloud.column(powerColumn);
    }

    /** The variance, in square metres, of the distance from a place to the nearest particle along a line. */
    double graininess() {
        return spacing * spacing / 12;
    }

    /** The powers have served, as one estimate for the whole cloud takes over. */
    void end() {
        cloud.removeLastColumn();
    }

    /** Scatters particles that were drawn from so many effective ones. */
    void refine(double effective) {
        for (int i = 0; i < cloud.size(); i++) {
            cloud.x()[i] += (float) spacing * (dice.uniform() - 0.5f);
            cloud.y()[i] += (float) spacing * (dice.uniform() - 0.5f);
        }
        spacing *= Math.sqrt(effective / cloud.size());
    }
}
