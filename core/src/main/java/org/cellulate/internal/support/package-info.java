/** Small tools that know nothing of codes: limits, threads, atomic files, JSON and messages. */
package org.cellulate.internal.support;
