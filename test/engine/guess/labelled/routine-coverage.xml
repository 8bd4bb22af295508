<?label record="/Session/Units/Unit/Types/Type/Routines/Routine" also="/Session/Units/Unit/Types/Type"?>
<Session>
 <Totals steps="2" visited="9" forks="2" share="186.99"/>
 <Units>
  <Unit hash="QU-3019">
   <Path>North wharf yarrow</Path>
   <Types>
    <Type>
     <FullName>Maple flint heath</FullName>
     <Totals steps="4" visited="8" forks="3" taken="3" share="916.84"/>
     <Routines>
      <Routine visited="false" complexity="5" covered="81.24" static="false" getter="true" setter="true">
       <Totals steps="3" visited="9" forks="3" taken="1" share="147.31" least="71" most="38"/>
       <Token>261706</Token><Name>Dune yarrow slate pond</Name>
       <StepPoints>
        <StepPoint hits="7" uid="543997" ordinal="1" offset="3" row="12" col="73" endRow="12" endCol="2" exits="4" file="76"/>
        <StepPoint hits="6" uid="544014" ordinal="2" offset="2" row="4" col="32" endRow="6" endCol="2" exits="1" file="15"/>
        <StepPoint hits="8" uid="544031" ordinal="3" offset="3" row="4" col="54" endRow="8" endCol="2" exits="3" file="68"/>
        <StepPoint hits="4" uid="544048" ordinal="4" offset="3" row="6" col="9" endRow="7" endCol="2" exits="1" file="67"/>
       </StepPoints>
      </Routine>
      <Routine visited="false" complexity="3" covered="82.74" static="false" getter="false" setter="false">
       <Totals steps="1" visited="10" forks="1" taken="3" share="242.72" least="47" most="36"/>
       <Token>261723</Token><Name>Pond timber sorrel quarry flint</Name>
       <StepPoints>
        <StepPoint hits="8" uid="544065" ordinal="1" offset="1" row="7" col="12" endRow="2" endCol="1" exits="3" file="3"/>
        <StepPoint hits="9" uid="544082" ordinal="2" offset="4" row="9" col="1" endRow="8" endCol="2" exits="4" file="14"/>
        <StepPoint hits="10" uid="544099" ordinal="3" offset="2" row="2" col="8" endRow="11" endCol="3" exits="2" file="84"/>
       </StepPoints>
      </Routine>
     </Routines>
    </Type>
    <Type>
     <FullName>Meadow grove</FullName>
     <Totals steps="4" visited="10" forks="3" taken="3" share="146.56"/>
     <Routines>
      <Routine visited="false" complexity="4" covered="15.30" static="false" getter="true" setter="false">
       <Totals steps="1" visited="1" forks="1" taken="3" share="154.88" least="5" most="87"/>
       <Token>261740</Token><Name>Cedar orchard elder flint larch quince</Name>
       <StepPoints>
        <StepPoint hits="12" uid="544116" ordinal="1" offset="3" row="5" col="1" endRow="1" endCol="1" exits="4" file="67"/>
        <StepPoint hits="5" uid="544133" ordinal="2" offset="1" row="1" col="33" endRow="2" endCol="4" exits="1" file="14"/>
        <StepPoint hits="10" uid="544150" ordinal="3" offset="3" row="7" col="71" endRow="11" endCol="4" exits="1" file="63"/>
        <StepPoint hits="12" uid="544167" ordinal="4" offset="2" row="11" col="67" endRow="4" endCol="4" exits="3" file="56"/>
       </StepPoints>
      </Routine>
      <Routine visited="true" complexity="2" covered="23.08" static="false" getter="false" setter="false">
       <Totals steps="4" visited="7" forks="3" taken="1" share="212.46" least="42" most="12"/>
       <Token>261757</Token><Name>Larch quarry copper vetch ledge</Name>
       <StepPoints>
        <StepPoint hits="1" uid="544184" ordinal="1" offset="4" row="3" col="40" endRow="2" endCol="2" exits="2" file="26"/>
        <StepPoint hits="5" uid="544201" ordinal="2" offset="4" row="7" col="34" endRow="6" endCol="1" exits="2" file="26"/>
        <StepPoint hits="5" uid="544218" ordinal="3" offset="4" row="1" col="67" endRow="3" endCol="1" exits="3" file="18"/>
       </StepPoints>
      </Routine>
      <Routine visited="true" complexity="10" covered="65.93" static="false" getter="true" setter="true">
       <Totals steps="1" visited="7" forks="2" taken="1" share="784.79" least="12" most="26"/>
       <Token>261774</Token><Name>Heath pond gorse</Name>
       <StepPoints>
        <StepPoint hits="8" uid="544235" ordinal="1" offset="4" row="3" col="50" endRow="1" endCol="3" exits="2" file="66"/>
        <StepPoint hits="7" uid="544252" ordinal="2" offset="3" row="4" col="25" endRow="5" endCol="3" exits="3" file="31"/>
        <StepPoint hits="12" uid="544269" ordinal="3" offset="1" row="11" col="14" endRow="7" endCol="3" exits="3" file="54"/>
        <StepPoint hits="3" uid="544286" ordinal="4" offset="2" row="5" col="11" endRow="6" endCol="2" exits="2" file="56"/>
        <StepPoint hits="1" uid="544303" ordinal="5" offset="4" row="8" col="10" endRow="11" endCol="1" exits="2" file="90"/>
       </StepPoints>
      </Routine>
     </Routines>
    </Type>
    <Type>
     <FullName>Pond pond</FullName>
     <Totals steps="3" visited="9" forks="3" taken="3" share="984.36"/>
     <Routines>
      <Routine visited="true" complexity="2" covered="73.61" static="false" getter="false" setter="false">
       <Totals steps="4" visited="2" forks="4" taken="2" share="974.26" least="35" most="50"/>
       <Token>261791</Token><Name>Larch flint sorrel pond copper</Name>
       <StepPoints>
        <StepPoint hits="6" uid="544320" ordinal="1" offset="4" row="8" col="2" endRow="1" endCol="2" exits="2" file="90"/>
        <StepPoint hits="10" uid="544337" ordinal="2" offset="3" row="12" col="4" endRow="12" endCol="1" exits="4" file="88"/>
        <StepPoint hits="12" uid="544354" ordinal="3" offset="1" row="4" col="66" endRow="6" endCol="3" exits="1" file="71"/>
        <StepPoint hits="10" uid="544371" ordinal="4" offset="4" row="9" col="5" endRow="12" endCol="3" exits="3" file="54"/>
       </StepPoints>
      </Routine>
      <Routine visited="false" complexity="7" covered="30.83" static="false" getter="true" setter="false">
       <Totals steps="2" visited="2" forks="3" taken="2" share="849.42" least="36" most="60"/>
       <Token>261808</Token><Name>Pond ridge maple orchard sorrel ridge</Name>
       <StepPoints>
        <StepPoint hits="4" uid="544388" ordinal="1" offset="4" row="10" col="21" endRow="4" endCol="1" exits="4" file="45"/>
        <StepPoint hits="2" uid="544405" ordinal="2" offset="1" row="7" col="25" endRow="8" endCol="2" exits="2" file="13"/>
        <StepPoint hits="11" uid="544422" ordinal="3" offset="1" row="1" col="1" endRow="6" endCol="4" exits="2" file="85"/>
        <StepPoint hits="8" uid="544439" ordinal="4" offset="3" row="3" col="2" endRow="4" endCol="3" exits="3" file="3"/>
        <StepPoint hits="3" uid="544456" ordinal="5" offset="4" row="9" col="36" endRow="4" endCol="4" exits="4" file="90"/>
       </StepPoints>
      </Routine>
      <Routine visited="true" complexity="6" covered="46.33" static="false" getter="false" setter="true">
       <Totals steps="4" visited="1" forks="3" taken="3" share="102.64" least="44" most="64"/>
       <Token>261825</Token><Name>Flint dune copper reed</Name>
       <StepPoints>
        <StepPoint hits="12" uid="544473" ordinal="1" offset="2" row="6" col="65" endRow="7" endCol="2" exits="3" file="36"/>
        <StepPoint hits="11" uid="544490" ordinal="2" offset="1" row="5" col="59" endRow="8" endCol="2" exits="2" file="77"/>
        <StepPoint hits="4" uid="544507" ordinal="3" offset="4" row="11" col="85" endRow="1" endCol="1" exits="4" file="62"/>
        <StepPoint hits="5" uid="544524" ordinal="4" offset="3" row="4" col="87" endRow="1" endCol="4" exits="3" file="16"/>
       </StepPoints>
      </Routine>
     </Routines>
    </Type>
   </Types>
  </Unit>
 </Units>
</Session>
