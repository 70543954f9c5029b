package majorant.verify.model.answer;

/** A form of text in which a solver writes its answer. The solver's log may stand around it. */
interface SolverFormat {
  boolean recognises(AnswerText text);

  /** Returns the lines of the answer itself, without that log. */
  default AnswerText own(AnswerText text) {
    return text;
  }

  /** Reads the answer. What cannot be right is an illegal argument. */
  Answer read(AnswerText text, AnswerBuilder answer);
}
