// Checks a file with LanguageTool, one paragraph a line, and prints each line with the first
// suggestion of every match applied. The count of matches goes first on each line.
//
//     java -cp 'JARS/*:.' LanguageToolCheck LANGUAGE FILE

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.languagetool.JLanguageTool;
import org.languagetool.Languages;
import org.languagetool.rules.RuleMatch;

public class LanguageToolCheck {
  public static void main(String[] arguments) throws Exception {
    JLanguageTool tool = new JLanguageTool(Languages.getLanguageForShortCode(arguments[0]));
    PrintStream out = new PrintStream(System.out, false, StandardCharsets.UTF_8);
    for (String line : Files.readAllLines(Path.of(arguments[1]))) {
      List<RuleMatch> matches = tool.check(line);
      out.println("=" + matches.size() + "\t" + corrected(line, matches));
    }
    out.flush();
  }

  static String corrected(String line, List<RuleMatch> matches) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    Comparator<RuleMatch> byPlace = Comparator.comparingInt(RuleMatch::getFromPos);
    for (RuleMatch match : matches.stream().sorted(byPlace).toList()) {
      List<String> choices = match.getSuggestedReplacements();
      if (match.getFromPos() >= done && !choices.isEmpty()) {
        result.append(line, done, match.getFromPos()).append(choices.get(0));
        done = match.getToPos();
      }
    }
    return result.append(line.substring(done)).toString();
  }
}
