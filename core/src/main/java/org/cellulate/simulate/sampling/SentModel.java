package org.cellulate.simulate.sampling;

import java.io.Serializable;
import org.cellulate.noise.ErrorModel;

/** A model that goes to another machine as the text of its file. */
public record SentModel(ErrorModel model) implements Serializable {
  private record Text(String text) implements Serializable {
    private Object readResolve() {
      return new SentModel(ErrorModel.parse(text));
    }
  }

  private Object writeReplace() {
    return new Text(model.toString());
  }
}
