/** The charts that fit a stock, as data. The page's script draws them with ECharts. */
@NullMarked
package dev.plimsoll.report.chart;

import org.jspecify.annotations.NullMarked;
