<?label record="/Signatures/Formats/Format"?>
<Signatures created="2025-01-01">
 <Patterns>
  <Pattern ID="r001" strength="poplar">
   <Bytes from="2025-09-01">
    <Piece least="172" place="1" most="198">
     <Sequence>8df1c95f-24a4-5ed9-b767-fc0ed676326b</Sequence><Shift byte="65560">3</Shift>
     <Shift byte="65567">3</Shift><Shift byte="65574">1</Shift><Shift byte="65581">0</Shift>
    </Piece>
    <Piece least="272" place="2" most="172">
     <Sequence>63280f44-b0d3-314f-c035-60320b98d8eb</Sequence><Shift byte="65588">3</Shift>
     <Shift byte="65595">0</Shift><Shift byte="65602">2</Shift><Shift byte="65609">0</Shift>
    </Piece>
   </Bytes>
   <Bytes from="2025-09-02">
    <Piece least="35" place="1" most="170">
     <Sequence>e459e22d-2b31-dba5-a7fb-409cf79b4d82</Sequence><Shift byte="65616">1</Shift>
     <Shift byte="65623">0</Shift><Shift byte="65630">2</Shift><Shift byte="65637">3</Shift>
    </Piece>
    <Piece least="49" place="2" most="357">
     <Sequence>7e06bf54-c8b2-9415-d909-4e4404569478</Sequence><Shift byte="65644">1</Shift>
     <Shift byte="65651">2</Shift><Shift byte="65658">3</Shift><Shift byte="65665">0</Shift>
    </Piece>
   </Bytes>
  </Pattern>
  <Pattern ID="r002" strength="quarry">
   <Bytes from="2025-09-03">
    <Piece least="244" place="1" most="118">
     <Sequence>b3a6ccc9-888f-3e91-1e4b-549554f2273e</Sequence><Shift byte="65672">2</Shift>
     <Shift byte="65679">2</Shift><Shift byte="65686">1</Shift><Shift byte="65693">3</Shift>
    </Piece>
    <Piece least="228" place="2" most="181">
     <Sequence>832d5c9c-b663-6b74-e509-4b45e80c185a</Sequence><Shift byte="65700">3</Shift>
     <Shift byte="65707">1</Shift><Shift byte="65714">1</Shift><Shift byte="65721">1</Shift>
    </Piece>
   </Bytes>
   <Bytes from="2025-09-04">
    <Piece least="381" place="1" most="377">
     <Sequence>1dcb6f62-27a6-c514-15e6-3c9112e66713</Sequence><Shift byte="65728">2</Shift>
     <Shift byte="65735">3</Shift><Shift byte="65742">1</Shift><Shift byte="65749">3</Shift>
    </Piece>
   </Bytes>
  </Pattern>
  <Pattern ID="r003" strength="poplar">
   <Bytes from="2025-09-05">
    <Piece least="290" place="1" most="317">
     <Sequence>656c3b52-9701-c079-365f-e99db19fa0fa</Sequence><Shift byte="65756">3</Shift>
     <Shift byte="65763">2</Shift><Shift byte="65770">2</Shift><Shift byte="65777">3</Shift>
    </Piece>
   </Bytes>
  </Pattern>
  <Pattern ID="r004" strength="quarry">
   <Bytes from="2025-09-06">
    <Piece least="196" place="1" most="62">
     <Sequence>064de65f-7b73-1a29-6e92-810033e42619</Sequence><Shift byte="65784">1</Shift>
     <Shift byte="65791">0</Shift><Shift byte="65798">1</Shift><Shift byte="65805">3</Shift>
    </Piece>
   </Bytes>
  </Pattern>
  <Pattern ID="r005" strength="quarry">
   <Bytes from="2025-09-07">
    <Piece least="272" place="1" most="231">
     <Sequence>7cadba9c-0551-477a-0cd1-980b4a51b68b</Sequence><Shift byte="65812">1</Shift>
     <Shift byte="65819">3</Shift><Shift byte="65826">1</Shift><Shift byte="65833">0</Shift>
    </Piece>
    <Piece least="216" place="2" most="337">
     <Sequence>97ee2f28-d287-31de-f60c-977923a6e825</Sequence><Shift byte="65840">0</Shift>
     <Shift byte="65847">0</Shift><Shift byte="65854">3</Shift><Shift byte="65861">1</Shift>
    </Piece>
   </Bytes>
   <Bytes from="2025-09-08">
    <Piece least="47" place="1" most="150">
     <Sequence>03fc0036-d48a-5980-c2d5-53db15a69c9d</Sequence><Shift byte="65868">2</Shift>
     <Shift byte="65875">3</Shift><Shift byte="65882">1</Shift><Shift byte="65889">1</Shift>
    </Piece>
   </Bytes>
  </Pattern>
  <Pattern ID="r006" strength="poplar">
   <Bytes from="2025-09-09">
    <Piece least="343" place="1" most="352">
     <Sequence>ed52cb0c-5830-3bc7-2046-b283700d365a</Sequence><Shift byte="65896">2</Shift>
     <Shift byte="65903">2</Shift><Shift byte="65910">0</Shift><Shift byte="65917">2</Shift>
    </Piece>
   </Bytes>
   <Bytes from="2025-09-10">
    <Piece least="279" place="1" most="13">
     <Sequence>a38d4f2f-dc97-8408-3d54-189e15bd7203</Sequence><Shift byte="65924">3</Shift>
     <Shift byte="65931">2</Shift><Shift byte="65938">2</Shift><Shift byte="65945">1</Shift>
    </Piece>
   </Bytes>
  </Pattern>
  <Pattern ID="r007" strength="quarry">
   <Bytes from="2025-09-11">
    <Piece least="84" place="1" most="232">
     <Sequence>35892b9d-81b1-6691-5f3b-4e6e621f255b</Sequence><Shift byte="65952">1</Shift>
     <Shift byte="65959">0</Shift><Shift byte="65966">0</Shift><Shift byte="65973">0</Shift>
    </Piece>
    <Piece least="229" place="2" most="362">
     <Sequence>5785b4a4-e6e7-1603-2c64-552c3348bbc0</Sequence><Shift byte="65980">0</Shift>
     <Shift byte="65987">2</Shift><Shift byte="65994">2</Shift><Shift byte="66001">1</Shift>
    </Piece>
   </Bytes>
   <Bytes from="2025-09-12">
    <Piece least="395" place="1" most="392">
     <Sequence>9250b98e-c7f5-1809-96d8-705739d4e016</Sequence><Shift byte="66008">0</Shift>
     <Shift byte="66015">0</Shift><Shift byte="66022">1</Shift><Shift byte="66029">2</Shift>
    </Piece>
    <Piece least="301" place="2" most="221">
     <Sequence>0866fe41-b2b3-9dc7-e624-70dba0bd100f</Sequence><Shift byte="66036">0</Shift>
     <Shift byte="66043">1</Shift><Shift byte="66050">2</Shift><Shift byte="66057">0</Shift>
    </Piece>
   </Bytes>
  </Pattern>
  <Pattern ID="r008" strength="poplar">
   <Bytes from="2025-09-13">
    <Piece least="362" place="1" most="316">
     <Sequence>80ec58b0-8938-6b69-6fec-ca7f73002e6d</Sequence><Shift byte="66064">1</Shift>
     <Shift byte="66071">1</Shift><Shift byte="66078">2</Shift><Shift byte="66085">0</Shift>
    </Piece>
   </Bytes>
   <Bytes from="2025-09-14">
    <Piece least="369" place="1" most="29">
     <Sequence>1757470b-861c-e2ec-c63b-31837c27b359</Sequence><Shift byte="66092">0</Shift>
     <Shift byte="66099">3</Shift><Shift byte="66106">3</Shift><Shift byte="66113">3</Shift>
    </Piece>
   </Bytes>
  </Pattern>
  <Pattern ID="r009" strength="quarry">
   <Bytes from="2025-09-15">
    <Piece least="295" place="1" most="173">
     <Sequence>ac19cdb5-4a20-6233-c8b7-7c8bbd75024d</Sequence><Shift byte="66120">0</Shift>
     <Shift byte="66127">1</Shift><Shift byte="66134">0</Shift><Shift byte="66141">1</Shift>
    </Piece>
    <Piece least="257" place="2" most="92">
     <Sequence>09462800-7fb4-4dec-a206-66c622d82179</Sequence><Shift byte="66148">1</Shift>
     <Shift byte="66155">3</Shift><Shift byte="66162">1</Shift><Shift byte="66169">0</Shift>
    </Piece>
   </Bytes>
   <Bytes from="2025-09-16">
    <Piece least="105" place="1" most="369">
     <Sequence>85470f96-fb7a-42eb-0535-51515752b767</Sequence><Shift byte="66176">3</Shift>
     <Shift byte="66183">1</Shift><Shift byte="66190">2</Shift><Shift byte="66197">2</Shift>
    </Piece>
    <Piece least="281" place="2" most="341">
     <Sequence>b18c0cdd-c503-f1d0-3d09-2bc82b9ee45e</Sequence><Shift byte="66204">2</Shift>
     <Shift byte="66211">3</Shift><Shift byte="66218">0</Shift><Shift byte="66225">1</Shift>
    </Piece>
   </Bytes>
  </Pattern>
  <Pattern ID="r010" strength="quarry">
   <Bytes from="2025-09-17">
    <Piece least="260" place="1" most="145">
     <Sequence>e0358388-18d1-844f-f672-a72ab11bc1f4</Sequence><Shift byte="66232">3</Shift>
     <Shift byte="66239">2</Shift><Shift byte="66246">0</Shift><Shift byte="66253">1</Shift>
    </Piece>
   </Bytes>
   <Bytes from="2025-09-18">
    <Piece least="221" place="1" most="268">
     <Sequence>feba74f2-f316-5360-fe0f-4570433291a5</Sequence><Shift byte="66260">3</Shift>
     <Shift byte="66267">2</Shift><Shift byte="66274">0</Shift><Shift byte="66281">1</Shift>
    </Piece>
    <Piece least="43" place="2" most="186">
     <Sequence>cd5f7214-0f92-8d81-6f2f-efa4f09d949e</Sequence><Shift byte="66288">2</Shift>
     <Shift byte="66295">3</Shift><Shift byte="66302">3</Shift><Shift byte="66309">1</Shift>
    </Piece>
   </Bytes>
  </Pattern>
  <Pattern ID="r011" strength="quarry">
   <Bytes from="2025-09-19">
    <Piece least="156" place="1" most="398">
     <Sequence>35f0cde3-bef9-5964-af24-4396cd6d13db</Sequence><Shift byte="66316">3</Shift>
     <Shift byte="66323">1</Shift><Shift byte="66330">2</Shift><Shift byte="66337">0</Shift>
    </Piece>
    <Piece least="25" place="2" most="360">
     <Sequence>b10f9e5d-e860-92ec-fa33-0684cecdc38f</Sequence><Shift byte="66344">2</Shift>
     <Shift byte="66351">3</Shift><Shift byte="66358">1</Shift><Shift byte="66365">0</Shift>
    </Piece>
   </Bytes>
   <Bytes from="2025-09-20">
    <Piece least="350" place="1" most="361">
     <Sequence>077096ae-156c-5d90-6d91-5a66c2558d4a</Sequence><Shift byte="66372">2</Shift>
     <Shift byte="66379">1</Shift><Shift byte="66386">0</Shift><Shift byte="66393">3</Shift>
    </Piece>
   </Bytes>
  </Pattern>
  <Pattern ID="r012" strength="poplar">
   <Bytes from="2025-09-21">
    <Piece least="346" place="1" most="14">
     <Sequence>ade7550a-13d0-697b-0630-443a07a15d60</Sequence><Shift byte="66400">1</Shift>
     <Shift byte="66407">0</Shift><Shift byte="66414">3</Shift><Shift byte="66421">2</Shift>
    </Piece>
   </Bytes>
  </Pattern>
  <Pattern ID="r013" strength="poplar">
   <Bytes from="2025-09-22">
    <Piece least="172" place="1" most="250">
     <Sequence>b1951271-50a3-acda-5038-3bd01c242629</Sequence><Shift byte="66428">0</Shift>
     <Shift byte="66435">2</Shift><Shift byte="66442">0</Shift><Shift byte="66449">0</Shift>
    </Piece>
   </Bytes>
   <Bytes from="2025-09-23">
    <Piece least="125" place="1" most="154">
     <Sequence>06c0685b-61df-8ffd-357d-89aaefe79db9</Sequence><Shift byte="66456">2</Shift>
     <Shift byte="66463">1</Shift><Shift byte="66470">2</Shift><Shift byte="66477">1</Shift>
    </Piece>
   </Bytes>
  </Pattern>
  <Pattern ID="r014" strength="quarry">
   <Bytes from="2025-09-24">
    <Piece least="164" place="1" most="15">
     <Sequence>d658ca21-4364-00f2-6795-0c2dbbbd174f</Sequence><Shift byte="66484">1</Shift>
     <Shift byte="66491">3</Shift><Shift byte="66498">1</Shift><Shift byte="66505">2</Shift>
    </Piece>
   </Bytes>
   <Bytes from="2025-09-25">
    <Piece least="226" place="1" most="203">
     <Sequence>1339d5a5-d236-5697-22f4-db98d575d80a</Sequence><Shift byte="66512">2</Shift>
     <Shift byte="66519">3</Shift><Shift byte="66526">1</Shift><Shift byte="66533">0</Shift>
    </Piece>
    <Piece least="308" place="2" most="90">
     <Sequence>9668edc9-defd-6361-405d-2ba7406999c1</Sequence><Shift byte="66540">3</Shift>
     <Shift byte="66547">0</Shift><Shift byte="66554">2</Shift><Shift byte="66561">2</Shift>
    </Piece>
   </Bytes>
  </Pattern>
 </Patterns>
 <Formats>
  <Format ID="143" Name="Hazel vale" Code="RE-63010" Media="Quarry umber"><PatternID>r001</PatternID><Extension>kiln</Extension><Extension>larch</Extension></Format>
  <Format ID="346" Name="Juniper larch" Code="RE-63017" Media="Sorrel jetty"><PatternID>r001</PatternID><Extension>kiln</Extension><Extension>larch</Extension></Format>
  <Format ID="235" Name="Grove cedar" Code="RE-63024" Media="Juniper slate"><PatternID>r003</PatternID><Extension>kiln</Extension><Extension>larch</Extension></Format>
  <Format ID="361" Name="Poplar timber" Code="RE-63031" Media="Slate birch"><PatternID>r002</PatternID><Extension>kiln</Extension></Format>
  <Format ID="290" Name="Ledge alder" Code="RE-63038" Media="Elder meadow"><PatternID>r001</PatternID><Extension>kiln</Extension><Extension>larch</Extension></Format>
  <Format ID="157" Name="Wharf elder" Code="RE-63045" Media="Willow larch"><PatternID>r003</PatternID><Extension>kiln</Extension></Format>
  <Format ID="4" Name="Damson copper" Code="RE-63052" Media="Copper larch"><PatternID>r002</PatternID><Extension>kiln</Extension><Extension>larch</Extension></Format>
  <Format ID="42" Name="Timber reed" Code="RE-63059" Media="Olive cedar"><PatternID>r003</PatternID><Extension>kiln</Extension><Extension>larch</Extension></Format>
  <Format ID="216" Name="Damson hazel" Code="RE-63066" Media="Copper gorse"><PatternID>r001</PatternID><Extension>kiln</Extension><Extension>larch</Extension></Format>
  <Format ID="331" Name="Timber thyme" Code="RE-63073" Media="Thyme alder"><PatternID>r002</PatternID><Extension>kiln</Extension></Format>
  <Format ID="120" Name="Pond reed" Code="RE-63080" Media="Vetch ridge"><PatternID>r003</PatternID><Extension>kiln</Extension></Format>
  <Format ID="161" Name="Pond timber" Code="RE-63087" Media="Meadow kelp"><PatternID>r003</PatternID><Extension>kiln</Extension></Format>
  <Format ID="153" Name="Kiln vetch" Code="RE-63094" Media="Amber slate"><PatternID>r002</PatternID><Extension>kiln</Extension><Extension>larch</Extension></Format>
  <Format ID="278" Name="Alder quince" Code="RE-63101" Media="Juniper inlet"><PatternID>r003</PatternID><Extension>kiln</Extension></Format>
  <Format ID="42" Name="Vetch cedar" Code="RE-63108" Media="Reed ledge"><PatternID>r002</PatternID><Extension>kiln</Extension></Format>
  <Format ID="208" Name="Quince hazel" Code="RE-63115" Media="Iris ember"><PatternID>r003</PatternID><Extension>kiln</Extension><Extension>larch</Extension></Format>
 </Formats>
</Signatures>
