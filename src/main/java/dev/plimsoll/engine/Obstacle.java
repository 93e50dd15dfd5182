package dev.plimsoll.engine;

/**
 * The first condition of a rule that did not hold.
 *
 * @param position counted from 1; 0 where it gave way whatever its conditions
 * @param found what the stock had in its place: "there is no b_40", "tier is 4a"
 */
public record Obstacle(int position, String condition, String found) {}
