<?label record="/Filings/Filing"?>
<Filings>
 <Filing ID="39140" Year="3" Received="2025-05-01" Amount="465.45" Type="thyme">
  <Registrant Id="SO-29010" Name="Sorrel grove" Address="Larch kelp wharf juniper gorse ridge"/>
  <Client Id="58160" Name="Ridge yarrow"/>
  <Lobbyists>
   <Lobbyist Name="Ridge alder" Covered="vale"/><Lobbyist Name="Timber larch" Covered="vale"/>
   <Lobbyist Name="Ledge ledge" Covered="vale"/><Lobbyist Name="Damson vale" Covered="vetch"/>
   <Lobbyist Name="Larch wharf" Covered="vetch"/>
  </Lobbyists>
  <Agencies>
   <Agency Name="Alder alder"/><Agency Name="Vale pond"/><Agency Name="Hazel amber"/>
   <Agency Name="Yarrow thyme"/><Agency Name="Gorse slate"/><Agency Name="Sorrel birch"/>
  </Agencies>
  <Issues>
   <Issue Code="pond" Text="Jetty elder slate amber timber poplar umber"/>
   <Issue Code="orchard" Text="Ridge larch elder kiln grove kiln reed poplar wharf"/>
   <Issue Code="orchard" Text="Grove yarrow upland grove juniper"/>
  </Issues>
 </Filing>
 <Filing ID="39147" Year="51" Received="2025-05-02" Amount="93.44" Type="sorrel">
  <Registrant Id="SO-29017" Name="Poplar elder" Address="Hazel wharf orchard ridge cedar grove umber"/>
  <Client Id="58167" Name="Larch ember"/>
  <Lobbyists><Lobbyist Name="Orchard wharf" Covered="vale"/><Lobbyist Name="Copper willow" Covered="vetch"/></Lobbyists>
  <Agencies><Agency Name="Jetty poplar"/><Agency Name="Ember damson"/><Agency Name="Maple ledge"/><Agency Name="Larch vale"/></Agencies>
  <Issues><Issue Code="orchard" Text="Yarrow ledge cedar yarrow orchard quarry maple"/></Issues>
 </Filing>
 <Filing ID="39154" Year="365" Received="2025-05-03" Amount="882.43" Type="thyme">
  <Registrant Id="SO-29024" Name="Ledge thyme" Address="Larch larch poplar amber poplar wharf thyme maple"/>
  <Client Id="58174" Name="Inlet kelp"/>
  <Lobbyists>
   <Lobbyist Name="Cedar yarrow" Covered="vetch"/><Lobbyist Name="Birch thyme" Covered="vale"/>
   <Lobbyist Name="Ridge maple" Covered="vale"/><Lobbyist Name="Ember umber" Covered="vetch"/>
  </Lobbyists>
  <Agencies>
   <Agency Name="Amber thyme"/><Agency Name="Poplar larch"/><Agency Name="Juniper hazel"/>
   <Agency Name="Meadow larch"/><Agency Name="Vetch cedar"/>
  </Agencies>
  <Issues><Issue Code="pond" Text="Orchard upland juniper meadow timber umber quince olive kiln"/></Issues>
 </Filing>
 <Filing ID="39161" Year="95" Received="2025-05-04" Amount="604.64" Type="sorrel">
  <Registrant Id="SO-29031" Name="Olive poplar" Address="Birch poplar ridge elder inlet"/>
  <Client Id="58181" Name="Inlet kiln"/>
  <Lobbyists>
   <Lobbyist Name="Vale birch" Covered="vetch"/><Lobbyist Name="Thyme juniper" Covered="vetch"/>
   <Lobbyist Name="Quarry olive" Covered="vetch"/><Lobbyist Name="Gorse larch" Covered="vetch"/>
   <Lobbyist Name="Wharf yarrow" Covered="vetch"/>
  </Lobbyists>
  <Agencies>
   <Agency Name="Amber grove"/><Agency Name="Upland copper"/><Agency Name="Juniper ridge"/>
   <Agency Name="Amber pond"/><Agency Name="Kelp cedar"/>
  </Agencies>
  <Issues><Issue Code="orchard" Text="Thyme grove upland vale umber cedar upland yarrow inlet"/></Issues>
 </Filing>
</Filings>
