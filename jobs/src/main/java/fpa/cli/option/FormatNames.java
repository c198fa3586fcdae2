package fpa.cli.option;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.format.InputFormats;
import java.util.Iterator;
import picocli.CommandLine;

/** The names of the input formats, for the help, the completion script and the parser. */
@Internal
public final class FormatNames implements Iterable<String>, CommandLine.ITypeConverter<String> {
  public static final String HELP =
      "The input's form, if its contents should not decide: ${COMPLETION-CANDIDATES}.";

  @Override
  public Iterator<String> iterator() {
    return InputFormats.names().iterator();
  }

  @Override
  public String convert(String text) {
    try {
      return InputFormats.require(text);
    } catch (InputException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }
}
