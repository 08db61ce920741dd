/** The modules in which Piklib's engines differ, which need its library. */
@NullMarked
package dev.patois.language.piklib.modules;

import org.jspecify.annotations.NullMarked;
