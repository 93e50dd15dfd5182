package dev.plimsoll.report.text;

import dev.plimsoll.ledger.audit.TacMove;

/** Why a TAC moved, in a line for each cause. */
final class TacMoveText {
  private TacMoveText() {}

  static void write(Page page, TacMove move) {
    page.blank();
    page.paragraph("", move.headline());
    for (TacMove.Part part : move.parts()) {
      page.paragraph(
          "  ", "    ", (part.cause() + ": " + part.shown() + ". " + part.note()).strip());
    }
  }
}
