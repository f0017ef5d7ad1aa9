/**
 * Quantum error-correcting codes on surfaces. Start at {@link org.cellulate.family.Families} or
 * {@link org.cellulate.io.Codes}, and hand the code to {@link org.cellulate.distance.Parameters}.
 */
module org.cellulate {
  requires com.carrotsearch.hppc;
  requires com.fasterxml.jackson.core;
  requires com.github.weisj.jsvg;
  requires java.desktop;
  requires org.apache.commons.csv;
  requires org.apache.commons.io;
  requires org.apache.commons.numbers.complex;
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.numbers.primes;
  requires org.apache.commons.numbers.rootfinder;
  requires org.apache.commons.statistics.distribution;
  requires org.apache.fontbox;
  requires org.apache.pdfbox;
  requires static transitive org.jspecify;

  exports org.cellulate;
  exports org.cellulate.circuit;
  exports org.cellulate.code;
  exports org.cellulate.decode;
  exports org.cellulate.design;
  exports org.cellulate.distance;
  exports org.cellulate.draw;
  exports org.cellulate.family;
  exports org.cellulate.gf2;
  exports org.cellulate.io;
  exports org.cellulate.logical;
  exports org.cellulate.memory;
  exports org.cellulate.noise;
  exports org.cellulate.operate;
  exports org.cellulate.search;
  exports org.cellulate.simulate;
  exports org.cellulate.states;
  exports org.cellulate.surface;

  provides org.cellulate.simulate.Plot.Renderer with
      org.cellulate.draw.chart.PlotRenderer;

  uses org.cellulate.simulate.Plot.Renderer;
  uses org.cellulate.simulate.Cluster;
}
