/**
 * What all one-dimensional compression tests share. A method declares a table of {@link
 * org.gruntlab.methods.soil.compression.CompressionFields}, turns its rows into load steps with
 * {@link org.gruntlab.methods.soil.compression.CompressionReader}, and prints them with {@link
 * org.gruntlab.methods.soil.compression.CompressionJournal}.
 */
package org.gruntlab.methods.soil.compression;
