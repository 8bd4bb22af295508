<?label record="/money/op"?>
<money v="maple">
 <properties title="Jetty umber flint" level="true" channel="damson" rank="reed"/>
 <cur key="347420" iso="orchard" name="Sorrel meadow birch" usage="true" owner="4" zone="elder" purpose="59"/>
 <cur key="347437" iso="orchard" name="Maple reed" usage="false" owner="1" zone="north" purpose="31"/>
 <account key="H107" name="Kiln meadow kelp" initial="67.62" route="true" remark="north" phase="2"/>
 <account key="H114" name="Fennel maple" initial="90.38" route="true" remark="north" phase="1"/>
 <account key="H121" name="Fennel meadow reed" initial="82.45" route="false" remark="north" phase="2"/>
 <pay key="347420" name="Mira Flint"/>
 <pay key="347437" name="Joss Cedar"/>
 <pay key="347454" name="Hugo Heath"/>
 <pay key="347471" name="Finn Heath"/>
 <pay key="347488" name="Gita Ledge"/>
 <pay key="347505" name="Ada Wharf"/>
 <pay key="347522" name="Mira Yarrow"/>
 <pay key="347539" name="Gita Vale"/>
 <pay key="347556" name="Lev Cedar"/>
 <pay key="347573" name="Nils Maple"/>
 <pay key="347590" name="Edda Thyme"/>
 <pay key="347607" name="Finn Gorse"/>
 <cat key="347420" parent="78" name="Poplar thyme"/>
 <cat key="347437" parent="83" name="Willow wharf sorrel"/>
 <cat key="347454" parent="53" name="Larch north"/>
 <cat key="347471" parent="39" name="Elder ledge"/>
 <cat key="347488" parent="57" name="Alder dune"/>
 <cat key="347505" name="Grove slate heath"/>
 <cat key="347522" name="Cedar yarrow gorse"/>
 <cat key="347539" name="Vale kelp quince"/>
 <cat key="347556" name="Yarrow timber"/>
 <cat key="347573" name="Umber pond"/>
 <cat key="347590" name="Fennel copper reed"/>
 <cat key="347607" parent="32" name="Orchard hazel"/>
 <cat key="347624" parent="1" name="North slate iris"/>
 <cat key="347641" name="Kelp meadow ridge"/>
 <cat key="347658" parent="84" name="Kelp dune umber"/>
 <cat key="347675" name="Umber flint ledge"/>
 <cat key="347692" parent="46" name="Vetch quarry"/>
 <cat key="347709" parent="36" name="Ridge vetch heath"/>
 <cat key="347726" name="Willow north"/>
 <cat key="347743" parent="61" name="Fennel alder damson"/>
 <fav amount="89.38" account="H121" payee="63" category="4" wording="Orchard jetty" next="70311" every="2" unit="6"/>
 <fav amount="95.26" account="H107" payee="58" category="2" wording="Kelp jetty birch" next="70328" every="4" unit="47"/>
 <fav amount="75.96" account="H121" payee="33" category="1" wording="Pond ridge wharf" next="70345" every="4" unit="68"/>
 <op date="80274" amount="17.25" account="H114" payee="34" category="3" wording="Dune amber reed" mode="1"/>
 <op date="80291" amount="59.56" account="H114" payee="83" category="4" wording="Willow slate fennel" mode="12"/>
 <op date="80308" amount="21.10" account="H107" payee="72" category="2" wording="Inlet hazel" mode="2"/>
 <op date="80325" amount="18.83" account="H121" payee="88" category="3" wording="Thyme maple alder" mode="12"/>
 <op date="80342" amount="99.46" account="H114" payee="80" category="2" wording="Reed umber vale" mode="1"/>
 <op date="80359" amount="86.70" account="H114" payee="31" category="2" wording="Upland ember" mode="2"/>
 <op date="80376" amount="27.80" account="H121" payee="52" category="4" wording="Jetty ledge north" mode="10"/>
 <op date="80393" amount="4.47" account="H114" payee="46" category="1" wording="Inlet jetty umber" mode="10"/>
 <op date="80410" amount="19.24" account="H121" payee="34" category="4" wording="Upland grove olive" mode="9"/>
 <op date="80427" amount="32.48" account="H107" payee="41" category="4" wording="Brook nettle amber" mode="12"/>
 <op date="80444" amount="57.50" account="H107" payee="12" category="1" wording="Grove upland" mode="9"/>
 <op date="80461" amount="44.15" account="H114" payee="71" category="2" wording="Yarrow maple ember" mode="4"/>
</money>
