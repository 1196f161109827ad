/** What a picture shows, as data. How it looks at a given width is the business of {@code etude.view}. */
@NullMarked
package etude.figure;

import org.jspecify.annotations.NullMarked;
