package org.cellulate.draw.layout;

import java.util.Arrays;
import org.cellulate.draw.Scene;
import org.cellulate.internal.support.IntList;

/**
 * Points, lines or outlines in flat arrays. Each is a run of points with an owner: the number of
 * the qubit, check or edge that it shows. An outline does not repeat its first point.
 */
public final class Shapes {
  private final IntList starts = new IntList();
  private final IntList owners = new IntList();
  private double[] xy = new double[16];
  private double[] rooms = new double[8];
  private double[] lights = new double[8];
  private int points;

  Shapes() {
    starts.add(0);
  }

  /** Adds a point to the shape that the next {@link #finish} ends. */
  Shapes add(double x, double y) {
    if (2 * points == xy.length) {
      xy = Arrays.copyOf(xy, 2 * xy.length);
    }
    xy[2 * points] = x;
    xy[2 * points + 1] = y;
    points++;
    return this;
  }

  Shapes add(Point point) {
    return add(point.x(), point.y());
  }

  void finish(int owner, double room) {
    finish(owner, room, 1);
  }

  void finish(int owner, double room, double light) {
    if (count() == rooms.length) {
      rooms = Arrays.copyOf(rooms, 2 * count());
      lights = Arrays.copyOf(lights, 2 * count());
    }
    rooms[count()] = room;
    lights[count()] = light;
    owners.add(owner);
    starts.add(points);
  }

  /** Gives one shape to a pen. */
  public void paint(int shape, int number, Scene.Kind kind, Scene.Pen pen) {
    for (int point = start(shape); point < end(shape); point++) {
      pen.point(x(point), y(point));
    }
    pen.finish(number, kind, room(shape), light(shape));
  }

  /** Returns the number of shapes. */
  public int count() {
    return owners.size();
  }

  /** Returns the number of points in all shapes together. */
  public int points() {
    return points;
  }

  /** Returns the first point of {@code shape}. */
  public int start(int shape) {
    return starts.get(shape);
  }

  /** Returns the number after the last point of {@code shape}. */
  public int end(int shape) {
    return starts.get(shape + 1);
  }

  public double x(int point) {
    return xy[2 * point];
  }

  public double y(int point) {
    return xy[2 * point + 1];
  }

  public Point point(int point) {
    return new Point(x(point), y(point));
  }

  public int owner(int shape) {
    return owners.get(shape);
  }

  /** Returns about how long edges are near {@code shape}, by which to size its marks. */
  public double room(int shape) {
    return rooms[shape];
  }

  /**
   * Returns 0 for a mark to draw faintly, as behind a solid, more for a nearer one up to 1, or a
   * face's lighting.
   */
  public double light(int shape) {
    return lights[shape];
  }
}
