<?label record="/markup/model/listOfReactions/reaction" also="/markup/model/listOfSpecies/species"?>
<markup level="3">
 <model id="47320" name="Quince larch">
  <units><unit kind="grove" scale="2"/><unit kind="hazel" scale="1"/><unit kind="heath" scale="1"/></units>
  <listOfCompartments><compartment id="PO-80190" size="371"/><compartment id="PO-80197" size="116"/></listOfCompartments>
  <listOfSpecies>
   <species id="r001" name="Copper timber" compartment="heath" initial="75.3"/>
   <species id="r002" name="Quince grove" compartment="inlet" initial="53.0"/>
   <species id="r003" name="Slate copper" compartment="inlet" initial="83.7"/>
   <species id="r004" name="Cedar elder" compartment="heath" initial="25.6"/>
   <species id="r005" name="Willow alder" compartment="heath" initial="69.3"/>
   <species id="r006" name="Wharf quince" compartment="inlet" initial="56.7"/>
   <species id="r007" name="Wharf ledge" compartment="heath" initial="26.7"/>
   <species id="r008" name="Vale larch" compartment="heath" initial="14.4"/>
  </listOfSpecies>
  <listOfReactions>
   <reaction id="17340" name="Quarry alder" reversible="false">
    <inputs><use species="r003" ratio="55.661"/><use species="r002" ratio="66.443"/></inputs>
    <outputs><use species="r001" ratio="20.127"/><use species="r002" ratio="56.040"/></outputs>
    <law><parameter id="89520" value="63.994"/><parameter id="89527" value="19.976"/></law>
   </reaction>
   <reaction id="17347" name="Ledge kelp" reversible="true">
    <inputs><use species="r003" ratio="71.037"/><use species="r002" ratio="85.169"/></inputs>
    <outputs><use species="r003" ratio="45.056"/></outputs>
    <law><parameter id="89534" value="3.235"/><parameter id="89541" value="16.589"/></law>
   </reaction>
   <reaction id="17354" name="Ember ridge" reversible="false">
    <inputs><use species="r001" ratio="46.867"/><use species="r001" ratio="17.060"/></inputs>
    <outputs><use species="r003" ratio="54.023"/></outputs>
    <law><parameter id="89548" value="70.754"/><parameter id="89555" value="20.913"/></law>
   </reaction>
   <reaction id="17361" name="Copper iris" reversible="true">
    <inputs><use species="r002" ratio="61.205"/></inputs>
    <outputs><use species="r001" ratio="65.683"/><use species="r003" ratio="45.952"/></outputs>
    <law><parameter id="89562" value="53.873"/><parameter id="89569" value="1.405"/></law>
   </reaction>
   <reaction id="17368" name="Sorrel heath" reversible="true">
    <inputs><use species="r001" ratio="20.518"/></inputs>
    <outputs><use species="r001" ratio="41.136"/><use species="r001" ratio="22.758"/></outputs>
    <law><parameter id="89576" value="1.031"/><parameter id="89583" value="49.290"/></law>
   </reaction>
   <reaction id="17375" name="Birch thyme" reversible="true">
    <inputs><use species="r003" ratio="2.084"/><use species="r002" ratio="58.425"/></inputs>
    <outputs><use species="r001" ratio="78.603"/><use species="r001" ratio="60.398"/></outputs>
    <law><parameter id="89590" value="37.499"/><parameter id="89597" value="77.703"/></law>
   </reaction>
   <reaction id="17382" name="Grove meadow" reversible="true">
    <inputs><use species="r003" ratio="39.920"/><use species="r001" ratio="8.105"/></inputs>
    <outputs><use species="r003" ratio="47.874"/><use species="r003" ratio="70.996"/></outputs>
    <law><parameter id="89604" value="56.047"/><parameter id="89611" value="55.444"/></law>
   </reaction>
  </listOfReactions>
 </model>
</markup>
