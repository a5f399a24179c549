package io.jusante.io.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.util.List;
import java.util.regex.Pattern;

/** Puts the parser's complaints in the terms of someone who edits the file by hand. */
final class JsonSyntax {
    private record Slip(Pattern complaint, String remedy) {
        Slip(String complaint, String remedy) {
            this(Pattern.compile(complaint), remedy);
        }
    }

    private static final List<Slip> SLIPS = List.of(
            new Slip("end-of-input", "the file is cut short, or a closing bracket or quote is missing"),
            new Slip("comment|\\('#'", "JSON has no comments"),
            new Slip("[\u201c\u201d\u2018\u2019]|\\('''", "use straight double quotes"),
            new Slip("code 160\\b", "replace the non-breaking space with an ordinary one"),
            new Slip("\\('[}\\]]'.*(double-quote|expected a)", "remove the comma before the closing bracket"),
            new Slip("\\('\\d'.*double-quote", "write decimals with a point, not a comma"),
            new Slip("expecting comma", "a comma may be missing before this"),
            new Slip("escape", "write a backslash as \\\\, or use / in paths"),
            new Slip("token '(True|False|None|TRUE|FALSE|NULL|NA)'", "write true, false and null in lower case"));

    /** The parser's advice to programmers. */
    private static final Pattern ASIDES = Pattern.compile(
            " \\((?:for \\w+ starting|start marker) at .*|: enable `.*| \\(not recognized as one.*|, from `[^`]*`"
                    + "| \\(JSON String, Number.*| \\(code \\d+[^)]*\\)");

    private JsonSyntax() {}

    static BadValue explain(JsonProcessingException failure) {
        String complaint = failure.getOriginalMessage();
        String plain = ASIDES.matcher(complaint).replaceAll("");
        if (failure instanceof StreamConstraintsException) {
            return new BadValue("too-large", "a value is past the limit: " + plain);
        }
        String remedy = SLIPS.stream()
                .filter(slip -> slip.complaint().matcher(complaint).find())
                .map(Slip::remedy)
                .findFirst()
                .orElse(null);
        return new BadValue("json-syntax", "not valid JSON: " + plain, remedy);
    }
}
