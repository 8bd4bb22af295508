<?label record="/FindingCollection/FindingInstance"?>
<FindingCollection version="nettle">
 <FindingInstance type="wharf" priority="2" rank="1" category="grove">
  <Short>Wharf alder alder</Short><Long>Ledge alder quince grove maple larch alder yarrow vetch yarrow hazel sorrel copper kiln dune ledge.</Long>
  <Class classname="Vetch vetch ledge" primary="true"><Source start="86" end="8" path="https://north.example/timber/1"/><Message>Yarrow birch north</Message></Class>
  <Method classname="Upland juniper" name="Umber slate" signature="Grove upland" primary="false"><Source start="14" end="6" path="https://north.example/fennel/1"/><Message>Heath amber juniper</Message></Method>
  <Source start="31" end="6" path="https://north.example/meadow/1"/>
 </FindingInstance>
 <FindingInstance type="wharf" priority="2" rank="9" category="orchard">
  <Short>Vetch pond inlet</Short><Long>Gorse grove yarrow flint alder ember poplar flint elder upland slate thyme damson olive.</Long>
  <Class classname="Larch pond" primary="true"><Source start="56" end="4" path="https://north.example/copper/2"/><Message>Hazel pond vetch</Message></Class>
  <Class classname="Grove slate timber" primary="true"><Source start="5" end="10" path="https://north.example/yarrow/3"/><Message>Elder ridge quince</Message></Class>
  <Method classname="Slate inlet" name="Upland fennel heath" signature="Fennel fennel alder" primary="true"><Source start="37" end="1" path="https://north.example/nettle/2"/><Message>Jetty north</Message></Method>
  <Source start="90" end="6" path="https://north.example/maple/2"/>
 </FindingInstance>
 <FindingInstance type="jetty" priority="4" rank="11" category="grove">
  <Short>Sorrel ember poplar</Short><Long>Dune meadow quarry vetch wharf umber inlet juniper birch olive cedar wharf maple orchard.</Long>
  <Class classname="Hazel copper elder" primary="false"><Source start="50" end="5" path="https://north.example/slate/4"/><Message>Orchard dune</Message></Class>
  <Class classname="North orchard nettle" primary="true"><Source start="40" end="10" path="https://north.example/meadow/5"/><Message>Gorse reed slate</Message></Class>
  <Method classname="Orchard maple reed" name="Grove sorrel" signature="Vale vetch" primary="false"><Source start="87" end="11" path="https://north.example/cedar/3"/><Message>Olive willow</Message></Method>
  <Method classname="Kiln slate" name="Pond wharf yarrow" signature="Copper timber" primary="true"><Source start="18" end="6" path="https://north.example/copper/4"/><Message>Orchard north ember</Message></Method>
  <Source start="7" end="12" path="https://north.example/ridge/3"/>
 </FindingInstance>
 <FindingInstance type="jetty" priority="3" rank="10" category="grove">
  <Short>Kelp flint</Short><Long>Ridge umber cedar quince sorrel ridge ledge dune flint orchard wharf ember.</Long>
  <Class classname="Quarry wharf umber" primary="true"><Source start="37" end="4" path="https://north.example/kiln/6"/><Message>Hazel ledge poplar</Message></Class>
  <Method classname="Hazel upland quince" name="Iris yarrow" signature="Ember kiln reed" primary="false"><Source start="76" end="12" path="https://north.example/pond/5"/><Message>North amber</Message></Method>
  <Source start="87" end="9" path="https://north.example/flint/4"/>
 </FindingInstance>
 <FindingInstance type="wharf" priority="6" rank="1" category="reed">
  <Short>Grove ledge</Short><Long>Kiln larch timber quarry grove iris grove nettle hazel ridge kiln upland.</Long>
  <Class classname="Ember juniper" primary="false"><Source start="10" end="10" path="https://north.example/cedar/7"/><Message>Vetch flint</Message></Class>
  <Method classname="Poplar kiln inlet" name="Olive kelp" signature="Timber upland" primary="true"><Source start="54" end="1" path="https://north.example/cedar/6"/><Message>Timber quarry willow</Message></Method>
  <Method classname="Gorse vetch" name="Wharf kelp vale" signature="Ledge orchard" primary="true"><Source start="80" end="10" path="https://north.example/brook/7"/><Message>Cedar north nettle</Message></Method>
  <Source start="78" end="4" path="https://north.example/ridge/5"/>
 </FindingInstance>
 <Errors errors="90">
  <Error><Text>Upland slate heath</Text><Trace>Wharf kiln quarry timber larch gorse poplar dune flint north quarry grove north larch fennel.</Trace></Error>
  <Error><Text>Heath brook</Text><Trace>Damson larch thyme wharf orchard sorrel brook timber quince ridge slate north willow hazel maple juniper.</Trace></Error>
 </Errors>
 <Summary total="73">
  <FileStats path="NO-5886" size="53" bugs="22"/>
  <FileStats path="NO-5899" size="29" bugs="13"/>
  <FileStats path="NO-5912" size="51" bugs="37"/>
  <FileStats path="NO-5925" size="7" bugs="46"/>
  <FileStats path="NO-5938" size="83" bugs="58"/>
  <FileStats path="NO-5951" size="63" bugs="14"/>
  <FileStats path="NO-5964" size="40" bugs="59"/>
  <FileStats path="NO-5977" size="64" bugs="42"/>
  <FileStats path="NO-5990" size="59" bugs="78"/>
  <FileStats path="NO-6003" size="15" bugs="69"/>
  <FileStats path="NO-6016" size="21" bugs="36"/>
  <FileStats path="NO-6029" size="1" bugs="87"/>
  <FileStats path="NO-6042" size="5" bugs="64"/>
  <FileStats path="NO-6055" size="34" bugs="25"/>
  <FileStats path="NO-6068" size="9" bugs="31"/>
  <FileStats path="NO-6081" size="47" bugs="53"/>
  <FileStats path="NO-6094" size="44" bugs="18"/>
  <FileStats path="NO-6107" size="75" bugs="35"/>
  <FileStats path="NO-6120" size="82" bugs="65"/>
  <FileStats path="NO-6133" size="21" bugs="27"/>
  <FileStats path="NO-6146" size="1" bugs="28"/>
  <FileStats path="NO-6159" size="46" bugs="9"/>
  <FileStats path="NO-6172" size="3" bugs="47"/>
  <FileStats path="NO-6185" size="3" bugs="46"/>
  <FileStats path="NO-6198" size="30" bugs="60"/>
 </Summary>
</FindingCollection>
