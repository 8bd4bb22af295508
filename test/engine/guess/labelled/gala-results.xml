<?label record="/Gala/Meet/Clubs/Club/Swimmers/Swimmer/Results/Result" also="/Gala/Meet/Clubs/Club/Swimmers/Swimmer"?>
<Gala>
 <Maker name="Alder meadow"/>
 <Meet name="Grove thyme" city="Meadow timber" Region="Kiln timber" Active="true" Shared="true" Area="Meadow jetty" Visible="false" Limit="310" Format="umber" Class="cedar">
  <Sessions>
   <Session date="2025-08-01" number="1">
    <Races>
     <Race id="23780" gender="grove" number="1" Colour="vetch" Purpose="quarry" Zone="willow" Locked="true" Remark="Upland hazel damson kiln quince vale umber" Origin="Larch heath">
      <Ages>
       <Age id="63400" least="99" most="263">
        <Places>
         <Place place="1" resultId="IN-22670"/><Place place="2" resultId="IN-22677"/>
         <Place place="3" resultId="IN-22684"/><Place place="4" resultId="IN-22691"/>
        </Places>
       </Age>
       <Age id="63407" least="25" most="131">
        <Places>
         <Place place="1" resultId="IN-22698"/><Place place="2" resultId="IN-22705"/>
         <Place place="3" resultId="IN-22712"/><Place place="4" resultId="IN-22719"/>
        </Places>
       </Age>
      </Ages>
     </Race>
     <Race id="23787" gender="grove" number="2" Colour="vale" Purpose="poplar" Zone="wharf" Locked="true" Remark="Poplar cedar ember quince sorrel reed umber kiln ledge" Origin="Quarry umber">
      <Ages>
       <Age id="63414" least="362" most="238">
        <Places>
         <Place place="1" resultId="IN-22726"/><Place place="2" resultId="IN-22733"/>
         <Place place="3" resultId="IN-22740"/><Place place="4" resultId="IN-22747"/>
        </Places>
       </Age>
       <Age id="63421" least="219" most="220">
        <Places>
         <Place place="1" resultId="IN-22754"/><Place place="2" resultId="IN-22761"/>
         <Place place="3" resultId="IN-22768"/><Place place="4" resultId="IN-22775"/>
        </Places>
       </Age>
      </Ages>
     </Race>
     <Race id="23794" gender="hazel" number="3" Colour="vetch" Purpose="poplar" Zone="willow" Locked="true" Remark="Yarrow hazel sorrel wharf olive timber" Origin="Sorrel willow">
      <Ages>
       <Age id="63428" least="89" most="214">
        <Places>
         <Place place="1" resultId="IN-22782"/><Place place="2" resultId="IN-22789"/>
         <Place place="3" resultId="IN-22796"/><Place place="4" resultId="IN-22803"/>
        </Places>
       </Age>
       <Age id="63435" least="12" most="223">
        <Places>
         <Place place="1" resultId="IN-22810"/><Place place="2" resultId="IN-22817"/>
         <Place place="3" resultId="IN-22824"/><Place place="4" resultId="IN-22831"/>
        </Places>
       </Age>
      </Ages>
     </Race>
    </Races>
   </Session>
   <Session date="2025-08-02" number="2">
    <Races>
     <Race id="23801" gender="grove" number="1" Colour="vetch" Purpose="poplar" Zone="wharf" Locked="false" Remark="Damson umber gorse larch kiln" Origin="Copper meadow">
      <Ages>
       <Age id="63442" least="119" most="356">
        <Places>
         <Place place="1" resultId="IN-22838"/><Place place="2" resultId="IN-22845"/>
         <Place place="3" resultId="IN-22852"/><Place place="4" resultId="IN-22859"/>
        </Places>
       </Age>
       <Age id="63449" least="393" most="398">
        <Places>
         <Place place="1" resultId="IN-22866"/><Place place="2" resultId="IN-22873"/>
         <Place place="3" resultId="IN-22880"/><Place place="4" resultId="IN-22887"/>
        </Places>
       </Age>
      </Ages>
     </Race>
     <Race id="23808" gender="hazel" number="2" Colour="vetch" Purpose="poplar" Zone="willow" Locked="false" Remark="Vale amber olive umber" Origin="Hazel ledge">
      <Ages>
       <Age id="63456" least="283" most="86">
        <Places>
         <Place place="1" resultId="IN-22894"/><Place place="2" resultId="IN-22901"/>
         <Place place="3" resultId="IN-22908"/><Place place="4" resultId="IN-22915"/>
        </Places>
       </Age>
       <Age id="63463" least="336" most="85">
        <Places>
         <Place place="1" resultId="IN-22922"/><Place place="2" resultId="IN-22929"/>
         <Place place="3" resultId="IN-22936"/><Place place="4" resultId="IN-22943"/>
        </Places>
       </Age>
      </Ages>
     </Race>
     <Race id="23815" gender="grove" number="3" Colour="vetch" Purpose="quarry" Zone="willow" Locked="false" Remark="Vale wharf juniper hazel maple pond wharf" Origin="Thyme wharf">
      <Ages>
       <Age id="63470" least="201" most="66">
        <Places>
         <Place place="1" resultId="IN-22950"/><Place place="2" resultId="IN-22957"/>
         <Place place="3" resultId="IN-22964"/><Place place="4" resultId="IN-22971"/>
        </Places>
       </Age>
       <Age id="63477" least="357" most="260">
        <Places>
         <Place place="1" resultId="IN-22978"/><Place place="2" resultId="IN-22985"/>
         <Place place="3" resultId="IN-22992"/><Place place="4" resultId="IN-22999"/>
        </Places>
       </Age>
      </Ages>
     </Race>
    </Races>
   </Session>
  </Sessions>
  <Clubs>
   <Club name="Ledge umber" code="damson">
    <Swimmers>
     <Swimmer id="JU-28030" firstname="Orchard copper" lastname="Sorrel ledge" born="2025-09-01">
      <Results>
       <Result id="KI-30510" raceId="41660" lane="3" taken="00:31.20" points="182"/>
       <Result id="KI-30517" raceId="41667" lane="3" taken="01:09.44" points="399"/>
       <Result id="KI-30524" raceId="41674" lane="2" taken="00:31.20" points="384"/>
      </Results>
     </Swimmer>
     <Swimmer id="JU-28037" firstname="Heath iris" lastname="Timber hazel" born="2025-09-02">
      <Results>
       <Result id="KI-30531" raceId="41681" lane="3" taken="00:31.20" points="61"/>
       <Result id="KI-30538" raceId="41688" lane="0" taken="01:09.44" points="161"/>
       <Result id="KI-30545" raceId="41695" lane="3" taken="00:31.20" points="40"/>
      </Results>
     </Swimmer>
     <Swimmer id="JU-28044" firstname="Ember yarrow" lastname="Vetch wharf" born="2025-09-03">
      <Results>
       <Result id="KI-30552" raceId="41702" lane="2" taken="00:31.20" points="316"/>
       <Result id="KI-30559" raceId="41709" lane="0" taken="01:09.44" points="225"/>
       <Result id="KI-30566" raceId="41716" lane="1" taken="00:31.20" points="390"/>
      </Results>
     </Swimmer>
     <Swimmer id="JU-28051" firstname="Pond vetch" lastname="Vetch damson" born="2025-09-04">
      <Results>
       <Result id="KI-30573" raceId="41723" lane="0" taken="00:31.20" points="245"/>
       <Result id="KI-30580" raceId="41730" lane="2" taken="01:09.44" points="109"/>
       <Result id="KI-30587" raceId="41737" lane="0" taken="00:31.20" points="376"/>
      </Results>
     </Swimmer>
    </Swimmers>
   </Club>
   <Club name="Reed iris" code="elder">
    <Swimmers>
     <Swimmer id="JU-28058" firstname="Kiln olive" lastname="Sorrel jetty" born="2025-09-05">
      <Results>
       <Result id="KI-30594" raceId="41744" lane="0" taken="00:31.20" points="258"/>
       <Result id="KI-30601" raceId="41751" lane="3" taken="01:09.44" points="266"/>
       <Result id="KI-30608" raceId="41758" lane="3" taken="00:31.20" points="152"/>
      </Results>
     </Swimmer>
     <Swimmer id="JU-28065" firstname="Umber upland" lastname="Kelp alder" born="2025-09-06">
      <Results>
       <Result id="KI-30615" raceId="41765" lane="1" taken="00:31.20" points="368"/>
       <Result id="KI-30622" raceId="41772" lane="0" taken="01:09.44" points="339"/>
       <Result id="KI-30629" raceId="41779" lane="3" taken="00:31.20" points="292"/>
      </Results>
     </Swimmer>
     <Swimmer id="JU-28072" firstname="Wharf kiln" lastname="Juniper pond" born="2025-09-07">
      <Results>
       <Result id="KI-30636" raceId="41786" lane="2" taken="00:31.20" points="254"/>
       <Result id="KI-30643" raceId="41793" lane="0" taken="01:09.44" points="346"/>
       <Result id="KI-30650" raceId="41800" lane="0" taken="00:31.20" points="335"/>
      </Results>
     </Swimmer>
     <Swimmer id="JU-28079" firstname="Meadow upland" lastname="Amber gorse" born="2025-09-08">
      <Results>
       <Result id="KI-30657" raceId="41807" lane="3" taken="00:31.20" points="98"/>
       <Result id="KI-30664" raceId="41814" lane="0" taken="01:09.44" points="201"/>
       <Result id="KI-30671" raceId="41821" lane="2" taken="00:31.20" points="18"/>
      </Results>
     </Swimmer>
    </Swimmers>
   </Club>
  </Clubs>
 </Meet>
</Gala>
