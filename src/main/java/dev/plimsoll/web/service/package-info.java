/** What the routes ask of the workspace and the ledger, within the limits of a server. */
@NullMarked
package dev.plimsoll.web.service;

import org.jspecify.annotations.NullMarked;
