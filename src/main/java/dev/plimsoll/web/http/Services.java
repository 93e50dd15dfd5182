package dev.plimsoll.web.http;

import dev.plimsoll.web.access.Exposure;
import dev.plimsoll.web.access.SignIns;
import dev.plimsoll.web.service.AdviceService;
import dev.plimsoll.web.service.LedgerService;
import dev.plimsoll.web.service.PolicyEditor;
import dev.plimsoll.web.service.StockEditor;
import dev.plimsoll.web.service.UploadStore;
import java.util.Optional;

/**
 * All that the routes work with.
 *
 * @param signIns present where users sign in with a password
 */
public record Services(
    Exposure exposure,
    Optional<SignIns> signIns,
    AdviceService adviceService,
    LedgerService ledgerService,
    StockEditor stocks,
    PolicyEditor policies,
    UploadStore uploads) {}
