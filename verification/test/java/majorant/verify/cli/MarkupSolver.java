package majorant.verify.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import majorant.verify.contract.Implementation;
import majorant.verify.engine.protocol.Processes;
import majorant.verify.engine.protocol.Server;

/** An outside implementation whose name, log and errors are all markup. */
final class MarkupSolver implements Implementation {
  static final String TEXT = "</title></pre><script>document.title=1</script><img src=x>]]>&\"";

  /** Returns the command that starts it. */
  static String command() {
    return Processes.javaCommand(MarkupSolver.class);
  }

  public static void main(String[] args) throws IOException {
    Server.serve(
        new MarkupSolver(), System.in, new PrintWriter(System.out, true, StandardCharsets.UTF_8));
  }

  @Override
  public String name() {
    return TEXT + "\u0001";
  }

  @Override
  public double root2(int n, double eta, double mean, double norm) {
    System.out.println(TEXT);
    throw new IllegalStateException(TEXT + "\u0000");
  }
}
