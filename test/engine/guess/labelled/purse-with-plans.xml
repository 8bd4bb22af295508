<?label record="/Purse/Transaction"?>
<Purse>
 <General Offset="true" Stage="gorse" Flagged="TI-6956" Region="timber" Sector="1" Status="iris" Format="OR-5138" Colour="82" Zone="wharf" Shared="8" Archived="6" Width="vale" Purpose="10" Owner="inlet" Access="KE-10141" Reason="juniper" Visible="4" Tier="ember" Finish="inlet" Revision="JE-10755" Weight="flint" Route="false" Branch="true" Height="11" Method="juniper" Level="false" Locale="6" Series="true" Cycle="JE-7810" Scope="maple"/>
 <Account Name="Umber juniper inlet" Id="P107" Offset="23" Owner="10" Colour="sorrel" Origin="false" Stage="true" Branch="WH-3495" Variant="gorse" Scope="true" Zone="false" Status="62" Reason="juniper" Finish="inlet"/>
 <Account Name="Quarry elder" Id="P114" Offset="68" Owner="4" Colour="sorrel" Origin="true" Stage="false" Branch="WH-3508" Variant="gorse" Scope="true" Zone="true" Status="9" Reason="umber" Finish="inlet"/>
 <Account Name="Maple reed ridge" Id="P121" Offset="11" Owner="9" Colour="sorrel" Origin="false" Stage="true" Branch="WH-3521" Variant="gorse" Scope="true" Zone="true" Status="89" Reason="juniper" Finish="inlet"/>
 <Transaction Ac="P114" Nb="184149" Dt="2024-05-18" Am="2.53" Pa="11" Ca="67" No="Elder larch" Flagged="false" Region="maple" Archived="willow" Active="quarry" Owner="heath" Length="heath" Margin="brook" Shape="quarry" Height="vetch"/>
 <Transaction Ac="P114" Nb="184166" Dt="2024-05-20" Am="5.80" Pa="12" Ca="25" No="North ridge ledge" Flagged="false" Region="maple" Archived="quarry" Active="quarry" Owner="inlet" Length="heath" Margin="brook" Shape="timber" Height="vetch"/>
 <Transaction Ac="P121" Nb="184183" Dt="2024-05-22" Am="0.07" Pa="6" Ca="80" No="Kiln nettle kiln" Flagged="true" Region="timber" Archived="flint" Active="quarry" Owner="heath" Length="heath" Margin="brook" Shape="jetty" Height="flint"/>
 <Transaction Ac="P121" Nb="184200" Dt="2024-05-24" Am="6.55" Pa="4" Ca="90" No="Amber iris kelp" Flagged="true" Region="maple" Archived="flint" Active="quarry" Owner="inlet" Length="ridge" Margin="brook" Shape="willow" Height="flint"/>
 <Transaction Ac="P107" Nb="184217" Dt="2024-05-26" Am="2.23" Pa="5" Ca="30" No="Poplar upland ledge" Flagged="true" Region="maple" Archived="flint" Active="quarry" Owner="vetch" Length="heath" Margin="brook" Shape="willow" Height="vetch"/>
 <Transaction Ac="P114" Nb="184234" Dt="2024-05-28" Am="4.08" Pa="12" Ca="81" No="Larch amber" Flagged="false" Region="jetty" Archived="gorse" Active="quarry" Owner="inlet" Length="ridge" Margin="brook" Shape="jetty" Height="willow"/>
 <Transaction Ac="P107" Nb="184251" Dt="2024-05-30" Am="0.14" Pa="8" Ca="65" No="Willow ledge" Flagged="true" Region="timber" Archived="flint" Active="quarry" Owner="inlet" Length="ridge" Margin="brook" Shape="willow" Height="willow"/>
 <Transaction Ac="P121" Nb="184268" Dt="2024-06-01" Am="7.10" Pa="1" Ca="29" No="Maple copper meadow" Flagged="false" Region="maple" Archived="brook" Active="quarry" Owner="heath" Length="heath" Margin="brook" Shape="jetty" Height="willow"/>
 <Transaction Ac="P107" Nb="184285" Dt="2024-06-03" Am="5.43" Pa="2" Ca="71" No="Gorse amber" Flagged="false" Region="maple" Archived="flint" Active="quarry" Owner="inlet" Length="flint" Margin="brook" Shape="quarry" Height="willow"/>
 <Transaction Ac="P114" Nb="184302" Dt="2024-06-05" Am="3.40" Pa="7" Ca="46" No="Maple inlet sorrel" Flagged="false" Region="jetty" Archived="gorse" Active="quarry" Owner="vetch" Length="flint" Margin="brook" Shape="jetty" Height="flint"/>
 <Scheduled Ac="P114" Nb="184147" Dt="2024-05-18" Am="0.18" Pa="1" Ca="85" No="Copper birch pond" Period="35" Limit="2024-12-21" Auto="false"/>
 <Scheduled Ac="P121" Nb="184164" Dt="2024-05-20" Am="4.48" Pa="8" Ca="27" No="Vale wharf" Period="23" Limit="2024-12-23" Auto="true"/>
 <Party Nb="184143" Na="Joss Maple"/>
 <Party Nb="184160" Na="Ada Timber"/>
 <Party Nb="184177" Na="Piet Damson"/>
 <Party Nb="184194" Na="Mira Timber"/>
 <Party Nb="184211" Na="Finn Fennel"/>
 <Party Nb="184228" Na="Lev Larch"/>
 <Party Nb="184245" Na="Bram Fennel"/>
 <Party Nb="184262" Na="Cleo Maple"/>
 <Party Nb="184279" Na="Mira Vale"/>
 <Party Nb="184296" Na="Mira Kelp"/>
 <Category Nb="184146" Na="Heath ledge olive" Kd="3"/>
 <Category Nb="184163" Na="Kelp larch" Kd="12"/>
 <Category Nb="184180" Na="Juniper fennel" Kd="8"/>
 <Category Nb="184197" Na="Pond amber olive" Kd="10"/>
 <Category Nb="184214" Na="Birch brook" Kd="7"/>
 <Category Nb="184231" Na="Poplar vale" Kd="8"/>
 <Category Nb="184248" Na="Amber willow timber" Kd="1"/>
 <Category Nb="184265" Na="Willow wharf brook" Kd="6"/>
 <Sub_category Parent="7" Nb="3" Na="Reed yarrow"/>
 <Sub_category Parent="5" Nb="4" Na="Dune nettle"/>
 <Sub_category Parent="2" Nb="1" Na="Dune slate maple"/>
 <Sub_category Parent="12" Nb="4" Na="Meadow quince"/>
 <Sub_category Parent="2" Nb="4" Na="Hazel nettle"/>
 <Sub_category Parent="3" Nb="2" Na="Elder larch larch"/>
 <Sub_category Parent="3" Nb="1" Na="Jetty inlet"/>
 <Sub_category Parent="7" Nb="2" Na="Sorrel jetty"/>
 <Sub_category Parent="5" Nb="2" Na="Flint hazel poplar"/>
 <Sub_category Parent="4" Nb="2" Na="Umber maple"/>
 <Sub_category Parent="7" Nb="2" Na="Flint vale kelp"/>
 <Sub_category Parent="8" Nb="2" Na="Dune olive reed"/>
 <Sub_category Parent="11" Nb="2" Na="Alder quarry"/>
 <Sub_category Parent="5" Nb="2" Na="Ledge ledge poplar"/>
 <Sub_category Parent="4" Nb="3" Na="Pond ledge heath"/>
 <Sub_category Parent="6" Nb="4" Na="Maple yarrow"/>
 <Sub_category Parent="9" Nb="4" Na="Inlet vale timber"/>
 <Sub_category Parent="5" Nb="4" Na="Reed juniper pond"/>
 <Sub_category Parent="1" Nb="4" Na="Timber vale inlet"/>
 <Sub_category Parent="4" Nb="2" Na="Slate quince reed"/>
</Purse>
