<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.methods">
    <method class="org.gruntlab.methods.mine.rock.RockStrength" journal="note"/>
    <method class="org.gruntlab.methods.mine.classification.MineClass" journal="note"/>
    <method class="org.gruntlab.methods.mine.reaction.MineGroundReaction" journal="note"/>
    <method class="org.gruntlab.methods.mine.loose.MineLooseGround" journal="note"/>
    <method class="org.gruntlab.methods.mine.frame.MineFrame" journal="note"/>
    <method class="org.gruntlab.methods.mine.monitoring.MineMonitoring" journal="note"/>
  </extension>
</plugin>
