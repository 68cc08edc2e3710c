/** Work that takes many steps of a backend: files, streams, parallel parts and chunks. */
@NullMarked
package io.github.chorba.jobs;

import org.jspecify.annotations.NullMarked;
