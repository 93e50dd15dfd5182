package dev.plimsoll.web;

import dev.plimsoll.web.access.Exposure;
import dev.plimsoll.web.access.SignIns;
import dev.plimsoll.web.desk.Desk;
import dev.plimsoll.web.desk.PolicyEditor;
import dev.plimsoll.web.desk.Registry;
import dev.plimsoll.web.desk.StockEditor;
import dev.plimsoll.web.desk.Uploads;
import java.util.Optional;

/**
 * All that the routes work with.
 *
 * @param signIns present where users sign in with a password
 */
record Services(
    Exposure exposure,
    Optional<SignIns> signIns,
    Desk desk,
    Registry registry,
    StockEditor stocks,
    PolicyEditor policies,
    Uploads uploads) {}
