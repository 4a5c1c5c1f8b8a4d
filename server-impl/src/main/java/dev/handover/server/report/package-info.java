/** The custody report: a client's chain and records for one vehicle, worded for people, sealed, and set as a PDF. */
@NullMarked
package dev.handover.server.report;

import org.jspecify.annotations.NullMarked;
