<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.methods">
    <method id="rock-strength" class="org.gruntlab.methods.mine.rock.RockStrength" journal="note"/>
    <method id="mine-class" class="org.gruntlab.methods.mine.classification.MineClass" journal="note"/>
    <method id="mine-ground-reaction" class="org.gruntlab.methods.mine.reaction.MineGroundReaction" journal="note"/>
    <method id="mine-loose-ground" class="org.gruntlab.methods.mine.loose.MineLooseGround" journal="note"/>
    <method id="mine-frame" class="org.gruntlab.methods.mine.frame.MineFrame" journal="note"/>
    <method id="mine-monitoring" class="org.gruntlab.methods.mine.monitoring.MineMonitoring" journal="note"/>
  </extension>
</plugin>
