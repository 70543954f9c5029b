package majorant.verify.engine.generate;

import majorant.model.Model;

/** A model, and the point from which a solver is to start. That is empty if none is sent. */
public record PosedModel(Model model, double... start) {}
