<?label record="/Annotation/ScoredEvents/ScoredEvent"?>
<Annotation>
 <Software>sorrel</Software><Epoch>30</Epoch>
 <Settings>
  <Setting><Colour>346</Colour><Text>ledge</Text><Input>slate</Input></Setting>
  <Setting><Colour>176</Colour><Text>maple</Text><Input>ridge</Input></Setting>
  <Setting><Colour>399</Colour><Text>meadow</Text><Input>slate</Input></Setting>
  <Setting><Colour>393</Colour><Text>olive</Text><Input>slate</Input></Setting>
  <Setting><Colour>210</Colour><Text>orchard</Text><Input>slate</Input></Setting>
  <Setting><Colour>296</Colour><Text>pond</Text><Input>ridge</Input></Setting>
  <Setting><Colour>34</Colour><Text>poplar</Text><Input>ridge</Input></Setting>
  <Setting><Colour>340</Colour><Text>quarry</Text><Input>ridge</Input></Setting>
 </Settings>
 <ScoredEvents>
  <ScoredEvent><Name>Ridge cedar</Name><Start>32.640</Start><Duration>70.620</Duration><Input>gorse</Input></ScoredEvent>
  <ScoredEvent><Name>Vetch thyme</Name><Start>40.219</Start><Duration>78.125</Duration><Input>gorse</Input></ScoredEvent>
  <ScoredEvent><Name>Olive maple</Name><Start>8.474</Start><Duration>59.210</Duration><Input>gorse</Input></ScoredEvent>
  <ScoredEvent><Name>Grove birch</Name><Start>30.882</Start><Duration>19.663</Duration><Input>grove</Input></ScoredEvent>
  <ScoredEvent><Name>Kiln hazel</Name><Start>32.537</Start><Duration>31.456</Duration><Input>gorse</Input></ScoredEvent>
  <ScoredEvent><Name>Reed pond</Name><Start>88.703</Start><Duration>10.442</Duration><Input>grove</Input></ScoredEvent>
  <ScoredEvent><Name>Ledge pond</Name><Start>27.059</Start><Duration>43.176</Duration><Input>gorse</Input></ScoredEvent>
  <ScoredEvent><Name>Elder cedar</Name><Start>1.018</Start><Duration>71.998</Duration><Input>grove</Input></ScoredEvent>
  <ScoredEvent><Name>Hazel kelp</Name><Start>71.464</Start><Duration>87.978</Duration><Input>gorse</Input></ScoredEvent>
  <ScoredEvent><Name>Olive ledge</Name><Start>59.780</Start><Duration>71.832</Duration><Input>gorse</Input></ScoredEvent>
  <ScoredEvent><Name>Birch umber</Name><Start>17.764</Start><Duration>37.271</Duration><Input>gorse</Input></ScoredEvent>
  <ScoredEvent><Name>Jetty inlet</Name><Start>70.663</Start><Duration>29.484</Duration><Input>grove</Input></ScoredEvent>
  <ScoredEvent><Name>Ember ledge</Name><Start>70.994</Start><Duration>69.264</Duration><Input>grove</Input></ScoredEvent>
  <ScoredEvent><Name>Poplar maple</Name><Start>65.670</Start><Duration>71.092</Duration><Input>grove</Input></ScoredEvent>
  <ScoredEvent><Name>Pond poplar</Name><Start>47.143</Start><Duration>16.733</Duration><Input>grove</Input></ScoredEvent>
  <ScoredEvent><Name>Quince vetch</Name><Start>43.963</Start><Duration>18.458</Duration><Input>gorse</Input></ScoredEvent>
 </ScoredEvents>
 <Stages>
  <Stage>2</Stage><Stage>2</Stage><Stage>1</Stage><Stage>3</Stage><Stage>2</Stage><Stage>1</Stage>
  <Stage>1</Stage><Stage>2</Stage><Stage>3</Stage><Stage>2</Stage><Stage>1</Stage><Stage>3</Stage>
  <Stage>2</Stage><Stage>0</Stage><Stage>0</Stage><Stage>0</Stage><Stage>0</Stage><Stage>1</Stage>
  <Stage>0</Stage><Stage>1</Stage><Stage>0</Stage><Stage>1</Stage><Stage>1</Stage><Stage>0</Stage>
  <Stage>3</Stage><Stage>0</Stage><Stage>0</Stage><Stage>0</Stage><Stage>1</Stage><Stage>2</Stage>
  <Stage>1</Stage><Stage>3</Stage><Stage>2</Stage><Stage>2</Stage><Stage>1</Stage><Stage>2</Stage>
  <Stage>3</Stage><Stage>2</Stage><Stage>0</Stage><Stage>1</Stage><Stage>1</Stage><Stage>1</Stage>
  <Stage>1</Stage><Stage>3</Stage><Stage>0</Stage><Stage>0</Stage><Stage>3</Stage><Stage>0</Stage>
  <Stage>2</Stage><Stage>1</Stage><Stage>2</Stage><Stage>2</Stage><Stage>0</Stage><Stage>3</Stage>
  <Stage>2</Stage><Stage>1</Stage><Stage>1</Stage><Stage>0</Stage><Stage>0</Stage><Stage>3</Stage>
  <Stage>2</Stage><Stage>1</Stage><Stage>2</Stage><Stage>3</Stage><Stage>0</Stage><Stage>3</Stage>
  <Stage>0</Stage><Stage>2</Stage><Stage>2</Stage><Stage>1</Stage><Stage>2</Stage><Stage>3</Stage>
  <Stage>0</Stage><Stage>3</Stage><Stage>0</Stage><Stage>0</Stage><Stage>2</Stage><Stage>3</Stage>
  <Stage>2</Stage><Stage>3</Stage><Stage>2</Stage><Stage>1</Stage><Stage>0</Stage><Stage>3</Stage>
  <Stage>0</Stage><Stage>0</Stage><Stage>1</Stage><Stage>3</Stage><Stage>2</Stage><Stage>2</Stage>
 </Stages>
</Annotation>
