package dev.salto.benchmarks.twins;

import java.util.ArrayList;
import java.util.List;

/** The twin of {@code geometry.sld}. */
final class Geometry {
  private record Vec(double x, double y, double z) {
    Vec minus(Vec other) {
      return new Vec(x - other.x, y - other.y, z - other.z);
    }

    Vec scale(double factor) {
      return new Vec(x * factor, y * factor, z * factor);
    }

    double dot(Vec other) {
      return x * other.x + y * other.y + z * other.z;
    }

    Vec normalize() {
      return scale(1 / Math.sqrt(dot(this)));
    }
  }

  private record Sphere(Vec centre, double radius) {
    double distance(Vec direction) {
      double along = centre.dot(direction);
      double gap = radius * radius - (centre.dot(centre) - along * along);
      return gap > 0 ? along - Math.sqrt(gap) : Double.POSITIVE_INFINITY;
    }

    double shade(Vec point) {
      return Math.max(0, LIGHT.dot(point.minus(centre).normalize()));
    }
  }

  private static final Vec LIGHT = new Vec(1, 2, -2).normalize();

  private Geometry() {}

  private static List<Sphere> scene(double shift) {
    List<Sphere> spheres = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      spheres.add(new Sphere(new Vec(1.5 * i - 4, shift - 0.25 * i, 6 + i), 0.75 + 0.125 * i));
    }
    return spheres;
  }

  private static double brightness(List<Sphere> spheres, Vec direction) {
    Sphere nearest = null;
    double least = 1e9;
    for (Sphere sphere : spheres) {
      double distance = sphere.distance(direction);
      if (distance < least) {
        nearest = sphere;
        least = distance;
      }
    }
    return nearest == null ? 0 : nearest.shade(direction.scale(least));
  }

  private static Vec ray(int column, int row) {
    return new Vec(column / 16.0 - 1, row / 16.0 - 1, 1.5).normalize();
  }

  private static long render(List<Sphere> spheres) {
    double total = 0;
    for (int pixel = 0; pixel < 1024; pixel++) {
      total += brightness(spheres, ray(pixel % 32, pixel / 32));
    }
    return (long) Math.floor(total * 100);
  }

  static long run(int n) {
    long sum = 0;
    for (int i = 0; i < n; i++) {
      sum = (sum + render(scene(0.125 * (i % 16)))) % 1000003;
    }
    return sum;
  }
}
