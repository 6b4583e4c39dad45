/**
 * The first stage of every campaign: ordinary runs, placed over the strata. An iteration is one of its batches. A
 * checkpoint is an iteration after which fits are made.
 */
package org.asis.stage.stratified;
