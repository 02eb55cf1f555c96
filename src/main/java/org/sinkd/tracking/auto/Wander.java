package org.sinkd.tracking.auto;

import org.sinkd.site.Site;

/**
 * How people, carts and robots move. Each particle keeps to one gait for a while, and the observations favour those
 * with the right one: a standing tag holds still, and a moving one is followed round its corners.
 */
final class Wander {
    private static final byte STANDING = 0;
    private static final byte STRAIGHT = 1;
    private static final byte CURVING = 2;
    private static final byte MILLING = 3;

    /** How often each gait ends, per second. */
    private static final float END_STANDING = 0.18f;

    private static final float END_STRAIGHT = 0.06f;
    private static final float END_CURVING = 0.06f;
    private static final float END_MILLING = 0.3f;

    /** The odds of each gait being the next, against going straight. */
    private static final float TO_STANDING = 0.75f;

    private static final float TO_CURVING = 0.8f;
    private static final float TO_MILLING = 1;

    /** The share of tags that stand when first heard. */
    private static final float FOUND_STANDING = 0.2f;

    /** The deviation of a new velocity's components, as a share of the top speed. */
    private static final float PACE = 0.42f;

    /** The chance of a corner when a steady gait ends; its deviation in radians; and that of its change in speed. */
    private static final float CORNER = 0.7f;

    private static final float CORNER_ANGLE = 1.3f;
    private static final float CORNER_SPEED = 0.15f;

    /** The deviation of a curve's rate of turn, in radians a second. */
    private static final float TURN = 0.2f;

    /** Random walks, per square root of a second: of the heading in radians, and of the speed as a share of itself. */
    private static final float VEER = 0.04f;

    private static final float SURGE = 0.02f;

    /** The same for a milling tag's velocity, as shares of the top speed and of its own; and its decay per second. */
    private static final float MILL = 0.18f;

    private static final float MILL_OWN = 0.3f;
    private static final float MILL_DRAG = 0.15f;

    /** The same for the position, in seconds at the top speed. */
    private static final float SWAY_STANDING = 0.004f;

    private static final float SWAY_MOVING = 0.008f;

    private final float[] endings = {END_STANDING, END_STRAIGHT, END_CURVING, END_MILLING};
    private final float topSpeed;
    private final float width;
    private final float height;

    Wander(Site site) {
        this.topSpeed = (float) site.tags().maxSpeed();
        this.width = (float) site.area().width();
        this.height = (float) site.area().height();
    }

    /** Gives standing particles the gaits and velocities of a tag of which only the place is known. */
    void launch(Cloud cloud, Dice dice) {
        dice.shake();
        for (int i = 0; i < cloud.size(); i++) {
            if (dice.uniform() > FOUND_STANDING) {
                changeGait(cloud, i, dice);
            }
        }
    }

    void move(Cloud cloud, float seconds, Dice dice) {
        dice.shake();
        float[] x = cloud.x();
        float[] y = cloud.y();
        float[] vx = cloud.vx();
        float[] vy = cloud.vy();
        byte[] gaits = cloud.gaits();
        float root = (float) Math.sqrt(seconds);
        float drag = (float) Math.exp(-MILL_DRAG * seconds);
        for (int i = 0; i < x.length; i++) {
            boolean stood = gaits[i] == STANDING;
            float formerVx = stood ? 0 : vx[i];
            float formerVy = stood ? 0 : vy[i];
            if (dice.uniform() < endings[gaits[i]] * seconds) {
                changeGait(cloud, i, dice);
            }
            float sway = topSpeed * root * SWAY_MOVING;
            if (gaits[i] == STANDING) {
                vx[i] = 0;
                vy[i] = 0;
                sway = topSpeed * root * SWAY_STANDING;
            } else if (gaits[i] == MILLING) {
                float speedSquared = vx[i] * vx[i] + vy[i] * vy[i];
                float push = root
                        * (float) Math.sqrt(MILL * MILL * topSpeed * topSpeed + MILL_OWN * MILL_OWN * speedSquared);
                vx[i] = drag * vx[i] + push * dice.normal();
                vy[i] = drag * vy[i] + push * dice.normal();
            } else {
                float angle = cloud.turns()[i] * seconds + VEER * root * dice.normal();
                rotate(vx, vy, i, 1 - angle * angle / 2 + SURGE * root * dice.normal(), angle);
            }
            limitSpeed(vx, vy, i);
            x[i] += (formerVx + vx[i]) * seconds / 2 + sway * dice.normal();
            y[i] += (formerVy + vy[i]) * seconds / 2 + sway * dice.normal();
        }
        rebound(x, vx, width);
        rebound(y, vy, height);
    }

    private void changeGait(Cloud cloud, int i, Dice dice) {
        byte former = cloud.gaits()[i];
        float draw = dice.uniform() * (1 + TO_CURVING + TO_MILLING + (former == STANDING ? 0 : TO_STANDING)) - 1;
        byte gait =
                draw < 0 ? STRAIGHT : draw < TO_CURVING ? CURVING : draw < TO_CURVING + TO_MILLING ? MILLING : STANDING;
        cloud.gaits()[i] = gait;
        cloud.turns()[i] = gait == CURVING ? TURN * dice.normal() : 0;
        if (former == STANDING) {
            cloud.vx()[i] = PACE * topSpeed * dice.normal();
            cloud.vy()[i] = PACE * topSpeed * dice.normal();
        } else if (former != MILLING && dice.uniform() < CORNER) {
            double angle = CORNER_ANGLE * dice.normal();
            double scale = 1 + CORNER_SPEED * dice.normal();
            rotate(cloud.vx(), cloud.vy(), i, (float) (scale * Math.cos(angle)), (float) (scale * Math.sin(angle)));
        }
    }

    private static void rotate(float[] vx, float[] vy, int i, float cosine, float sine) {
        float former = vx[i];
        vx[i] = cosine * former - sine * vy[i];
        vy[i] = sine * former + cosine * vy[i];
    }

    private void limitSpeed(float[] vx, float[] vy, int i) {
        float squared = vx[i] * vx[i] + vy[i] * vy[i];
        if (squared > topSpeed * topSpeed) {
            rotate(vx, vy, i, topSpeed / (float) Math.sqrt(squared), 0);
        }
    }

    private static void rebound(float[] places, float[] speeds, float wall) {
        for (int i = 0; i < places.length; i++) {
            if (places[i] < 0 || places[i] > wall) {
                places[i] = places[i] < 0 ? 0 : wall;
                speeds[i] *= -0.5f;
            }
        }
    }
}
