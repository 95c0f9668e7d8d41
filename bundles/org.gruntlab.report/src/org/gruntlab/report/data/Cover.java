package org.gruntlab.report.data;

import java.util.List;
import org.gruntlab.report.HouseStyle;

/** What belongs to a document as a whole. It is the item {@code form.document()}. */
public record Cover(HouseStyle style, Contents contents, boolean synthetic) implements Part {
  @Override
  public String text(String key) {
    return switch (key) {
      case "organisation" -> style.organisation();
      case "accreditation" -> style.accreditation();
      case "logo" -> style.logo().map(logo -> key).orElse("");
      case "letterhead" -> text("organisation") + text("accreditation") + text("logo");
      case "notice" -> synthetic ? Part.caption("synthetic-page") : "";
      default -> "";
    };
  }

  @Override
  public List<Part> list(String name) {
    return switch (name) {
      case "contents" -> contents.lines();
      case "signatories" ->
          style.signatories().isEmpty()
              ? List.of(Part.of("role", Part.caption("checked-by")))
              : style.signatories().stream()
                  .map(one -> Part.of("role", one.role(), "name", one.name()))
                  .toList();
      default -> List.of();
    };
  }
}
