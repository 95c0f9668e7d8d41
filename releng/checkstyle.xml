<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "configuration_1_3.dtd">
<!-- Layout is Spotless's job; these are the rules that a formatter cannot keep. -->
<module name="Checker">
  <module name="FileLength"><property name="max" value="500"/><property name="fileExtensions" value="java"/></module>
  <!-- Every public type, method and field of the plugin API must have its Javadoc. -->
  <module name="SuppressionSingleFilter">
    <property name="id" value="api"/>
    <property name="files" value="^(?!.*(org\.gruntlab\.method[/\\]src|gruntlab[/\\]ui[/\\]page)[/\\])"/>
  </module>
  <module name="TreeWalker">
    <module name="JavadocVariable"><property name="id" value="api"/><property name="accessModifiers" value="public"/></module>
    <module name="MissingJavadocMethod"><property name="id" value="api"/><property name="tokens" value="METHOD_DEF,CTOR_DEF"/></module>
    <module name="MissingJavadocType"><property name="id" value="api"/></module>
    <module name="AvoidStarImport"/>
    <module name="ConstantName"/>
    <module name="CyclomaticComplexity"><property name="switchBlockAsSingleDecisionPoint" value="true"/></module>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="HideUtilityClassConstructor"/>
    <module name="MethodLength"><property name="max" value="60"/></module>
    <module name="MethodName"/>
    <module name="NeedBraces"/>
    <module name="NestedIfDepth"><property name="max" value="2"/></module>
    <module name="StringLiteralEquality"/>
  </module>
</module>
