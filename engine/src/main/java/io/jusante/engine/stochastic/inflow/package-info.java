/** The periodic autoregressive inflow model, and its translation into stage equations and a memory. */
@NullMarked
package io.jusante.engine.stochastic.inflow;

import org.jspecify.annotations.NullMarked;
