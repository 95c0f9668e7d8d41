<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.gruntlab.feature"><category name="gruntlab"/></feature>
  <feature id="org.gruntlab.frozen.feature"><category name="optional"/></feature>
  <feature id="org.gruntlab.loess.feature"><category name="optional"/></feature>
  <feature id="org.gruntlab.bunker.feature"><category name="optional"/></feature>
  <feature id="org.gruntlab.mine.feature"><category name="optional"/></feature>
  <feature id="org.gruntlab.strength.feature"><category name="optional"/></feature>
  <category-def name="gruntlab" label="Gruntlab"/>
  <category-def name="optional" label="Gruntlab: optional methods"/>
</site>
