<?label record="/ShipReply"?>
<ShipReply>
 <Severity>damson</Severity>
 <Notes><Severity>damson</Severity><Code>2</Code><Message>Gorse pond</Message></Notes>
 <Version><Service>meadow</Service><Major>5</Major><Minor>74</Minor></Version>
 <Job>OL-8267</Job>
 <Shipment>
  <Domestic>false</Domestic><Carrier>gorse</Carrier><Method>fennel</Method><Factor>false</Factor><Zone>false</Zone><Owner>quarry</Owner>
  <Level>gorse</Level>
  <Rating>
   <Type>kiln</Type>
   <Rates>
    <Type>kiln</Type><Net>56.07</Net><Base>3.04</Base><Level>true</Level><Width>maple</Width><Active>2</Active><Shape>1</Shape><Colour>4</Colour>
    <Usage>1</Usage><Variant>7</Variant><Visible>true</Visible><Scope>jetty</Scope><Flagged>true</Flagged><Height>olive</Height><Margin>OL-4358</Margin>
    <Route>yarrow</Route><Branch>EM-4383</Branch>
   </Rates>
  </Rating>
  <Package>
   <Number>58572</Number>
   <Tracking><Type>nettle</Type><Number>58581</Number></Tracking>
   <Rating>
    <Type>grove</Type>
    <Rates>
     <Net>59.79</Net><Base>9.29</Base><Length>orchard</Length><Archived>77</Archived><Margin>OL-5158</Margin><Channel>false</Channel><Owner>1</Owner>
     <Priority>3</Priority><Width>meadow</Width><Sector>21</Sector><Method>72</Method><Route>yarrow</Route><Purpose>true</Purpose><Shared>larch</Shared>
    </Rates>
   </Rating>
   <Operations>
    <Barcode>UM-7144</Barcode>
    <Instruction><Number>1</Number><Content>Jetty reed poplar</Content></Instruction>
    <Instruction><Number>2</Number><Content>Iris nettle</Content></Instruction>
    <Instruction><Number>3</Number><Content>North ledge sorrel</Content></Instruction>
    <Instruction><Number>4</Number><Content>Inlet elder heath</Content></Instruction>
    <Instruction><Number>5</Number><Content>Alder cedar orchard</Content></Instruction>
   </Operations>
   <Label>
    <Type>kiln</Type>
    <Image>Vetch willow flint meadow copper birch reed nettle upland brook timber fennel birch damson meadow elder timber inlet inlet poplar olive sorrel jetty timber copper heath kelp iris poplar copper copper north quarry upland amber timber pond.</Image>
   </Label>
  </Package>
 </Shipment>
</ShipReply>
