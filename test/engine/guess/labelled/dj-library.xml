<?label record="/LIBRARY/COLLECTION/TRACK"?>
<LIBRARY Version="north">
 <PRODUCT Name="Olive ridge olive" Version="north"/>
 <COLLECTION Entries="6">
  <TRACK TrackID="D107" Name="Ember olive slate" Artist="Ada Larch" Album="Heath grove" Added="2024-10-13" Bpm="5.45" REMARK="olive" ACCESS="CO-11541" SHARED="true" BATCH="damson" FLAGGED="false" MARGIN="cedar" FACTOR="false" ZONE="brook" STATUS="4"><TEMPO Start="7.05" Bpm="7.99" Beat="6"/><TEMPO Start="3.02" Bpm="2.56" Beat="1"/></TRACK>
  <TRACK TrackID="D114" Name="Alder elder" Artist="Cleo Larch" Album="Juniper poplar" Added="2024-10-15" Bpm="7.42" REMARK="maple" ACCESS="CO-11554" SHARED="true" BATCH="damson" FLAGGED="true" MARGIN="hazel" FACTOR="false" ZONE="inlet" STATUS="1">
   <TEMPO Start="8.29" Bpm="5.38" Beat="10"/>
   <MARK Name="vale" Type="3" Start="6.80"/>
   <MARK Name="flint" Type="3" Start="9.35"/>
   <MARK Name="quince" Type="1" Start="6.30"/>
  </TRACK>
  <TRACK TrackID="D121" Name="Juniper yarrow dune" Artist="Oona Dune" Album="Heath north thyme" Added="2024-10-17" Bpm="1.13" REMARK="kelp" ACCESS="CO-11567" SHARED="true" BATCH="juniper" FLAGGED="true" MARGIN="cedar" FACTOR="false" ZONE="brook" STATUS="2">
   <TEMPO Start="0.82" Bpm="7.33" Beat="6"/>
   <MARK Name="flint" Type="3" Start="3.74"/>
   <MARK Name="vale" Type="1" Start="8.25"/>
   <MARK Name="vale" Type="4" Start="3.61"/>
  </TRACK>
  <TRACK TrackID="D128" Name="Umber yarrow" Artist="Ines Sorrel" Album="Slate fennel nettle" Added="2024-10-19" Bpm="2.05" REMARK="maple" ACCESS="CO-11580" SHARED="true" BATCH="sorrel" FLAGGED="false" MARGIN="cedar" FACTOR="true" ZONE="brook" STATUS="4">
   <TEMPO Start="2.56" Bpm="2.29" Beat="8"/>
   <TEMPO Start="4.28" Bpm="8.79" Beat="12"/>
   <TEMPO Start="6.01" Bpm="3.82" Beat="7"/>
   <MARK Name="slate" Type="1" Start="2.09"/>
   <MARK Name="vale" Type="2" Start="6.54"/>
  </TRACK>
  <TRACK TrackID="D135" Name="Kiln jetty iris" Artist="Hugo Ridge" Album="Heath meadow" Added="2024-10-21" Bpm="5.45" REMARK="maple" ACCESS="CO-11593" SHARED="true" BATCH="vale" FLAGGED="true" MARGIN="cedar" FACTOR="false" ZONE="brook" STATUS="4"><TEMPO Start="3.15" Bpm="8.03" Beat="4"/><TEMPO Start="0.25" Bpm="7.53" Beat="9"/></TRACK>
  <TRACK TrackID="D142" Name="Vale elder" Artist="Ada Wharf" Album="Alder sorrel" Added="2024-10-23" Bpm="8.92" REMARK="olive" ACCESS="CO-11606" SHARED="false" BATCH="vale" FLAGGED="true" MARGIN="meadow" FACTOR="true" ZONE="brook" STATUS="4"><TEMPO Start="8.84" Bpm="9.57" Beat="2"/></TRACK>
 </COLLECTION>
 <PLAYLISTS>
  <NODE Type="4" Name="North larch meadow">
   <NODE Name="Larch reed vetch" Type="2" Entries="3"><TRACK Key="D114"/><TRACK Key="D128"/><TRACK Key="D114"/><TRACK Key="D121"/><TRACK Key="D114"/><TRACK Key="D121"/></NODE>
   <NODE Name="Umber pond" Type="4" Entries="10"><TRACK Key="D114"/><TRACK Key="D142"/><TRACK Key="D107"/><TRACK Key="D128"/><TRACK Key="D135"/><TRACK Key="D142"/></NODE>
   <NODE Name="Maple gorse umber" Type="4" Entries="6"><TRACK Key="D114"/><TRACK Key="D121"/><TRACK Key="D121"/><TRACK Key="D142"/><TRACK Key="D128"/><TRACK Key="D135"/></NODE>
  </NODE>
 </PLAYLISTS>
</LIBRARY>
