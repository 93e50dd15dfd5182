/** The dynamic production model: its fit, diagnostics, bootstrap and projections. */
@NullMarked
package dev.plimsoll.model.production;

import org.jspecify.annotations.NullMarked;
