/**
 * A facility's vehicles as a list, for its operator. It only reads, and joins the words with the permits and releases there,
 * so that counting, searching and paging each take one statement.
 */
@NullMarked
package dev.handover.server.yard.stock;

import org.jspecify.annotations.NullMarked;
