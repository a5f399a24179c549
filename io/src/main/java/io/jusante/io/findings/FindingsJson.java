package io.jusante.io.findings;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;

/** Findings for scripts: all of them, unfolded. */
public final class FindingsJson {
    private FindingsJson() {}

    public static ArrayNode of(List<Finding> findings) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        for (Finding finding : FindingOrder.sorted(findings)) {
            array.addObject()
                    .put("severity", finding.severity().word())
                    .put("rule", finding.rule())
                    .put("file", finding.place().file())
                    .put("place", finding.place().within())
                    .put("message", finding.message())
                    .put("remedy", finding.remedy());
        }
        return array;
    }
}
