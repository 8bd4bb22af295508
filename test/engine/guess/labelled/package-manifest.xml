<?label record="/bundle"?>
<bundle format="2">
 <name>Quince umber</name><version>1.4.2</version>
 <description>Heath poplar inlet elder damson umber gorse umber hazel</description>
 <maintainer email="yarrow">Maple kiln</maintainer><licence>jetty</licence>
 <homeUrl>https://example.org/cedar/5346</homeUrl><status>slate</status><origin>Timber quarry</origin>
 <scope>wharf</scope><region>Meadow kiln</region><needs id="OR-29750" range="1.0"/>
 <needs id="OR-29757" range="1.0"/><needs id="OR-29764" range="1.0"/><needs id="OR-29771" range="1.0"/>
 <needs id="OR-29778" range="1.0"/><needs id="OR-29785" range="1.0"/><needs id="OR-29792" range="1.0"/>
 <needs id="OR-29799" range="1.0"/><needs id="OR-29806" range="1.0"/>
 <files>
  <file src="Heath damson" target="Copper quince"/><file src="Quince olive" target="Damson hazel"/>
  <file src="Copper alder" target="Grove inlet"/><file src="Pond gorse" target="Timber ember"/>
  <file src="Amber sorrel" target="Thyme poplar"/><file src="Quince pond" target="Kelp reed"/>
  <file src="Vale meadow" target="Kelp kelp"/>
 </files>
</bundle>
