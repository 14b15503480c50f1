package dev.racelint.api;

import java.util.List;

/**
 * One defect. A field has at most one finding. In the texts, code stands between backticks.
 *
 * @param field for an array or container, the field that holds it
 * @param message the headline, without a full stop
 * @param overlap why the two accesses can run at the same time, with the evidence of sharing
 * @param harm what can go wrong in this case
 * @param primary the access to change
 * @param other an access it conflicts with; may be the same place, run by a second thread. For
 *     {@link Rule#GUARDED_BY} with no conflicting access in sight, it is {@code primary} again.
 * @param further the field's other unsafe accesses
 */
public record Finding(
    Rule rule,
    Confidence confidence,
    FieldName field,
    String message,
    String overlap,
    String harm,
    Fix fix,
    Access primary,
    Access other,
    List<Access> further) {
  public Finding {
    further = List.copyOf(further);
  }
}
