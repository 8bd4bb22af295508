<?label record="/output/error"?>
<output>
 <protocol>4</protocol><tool>quince</tool>
 <preamble><line>Thyme willow amber</line><line>Slate sorrel</line><line>Alder upland</line><line>Sorrel heath</line></preamble>
 <pid>318148</pid>
 <args><exe>https://wharf.example/upland/1</exe><arg>heath</arg><arg>heath</arg><arg>heath</arg></args>
 <status><state>RUNNING</state><time>hazel</time></status>
 <status><state>DONE</state><time>hazel</time></status>
 <error>
  <unique>TH-7982</unique><tid>74</tid><kind>ledge</kind><what>Sorrel maple slate</what>
  <stack>
   <frame><ip>LA-6857</ip><obj>https://sorrel.example/jetty/1</obj><fn>MA-3122</fn><file>Willow yarrow</file><line>5</line></frame>
   <frame><ip>LA-6870</ip><obj>https://sorrel.example/quarry/2</obj><fn>MA-3135</fn><file>Flint heath timber</file><line>4</line></frame>
   <frame><ip>LA-6883</ip><obj>https://sorrel.example/heath/3</obj><fn>MA-3148</fn><file>Vale grove north</file><line>6</line></frame>
   <frame><ip>LA-6896</ip><obj>https://sorrel.example/copper/4</obj><fn>MA-3161</fn><file>Ledge wharf</file><line>2</line></frame>
   <frame><ip>LA-6909</ip><obj>https://sorrel.example/iris/5</obj><fn>MA-3174</fn><file>Elder umber</file><line>2</line></frame>
   <frame><ip>LA-6922</ip><obj>https://sorrel.example/maple/6</obj><fn>MA-3187</fn><file>Alder dune</file><line>8</line></frame>
  </stack>
 </error>
 <error>
  <unique>TH-7995</unique><tid>80</tid><kind>ledge</kind><what>Iris ridge</what>
  <stack>
   <frame><ip>LA-6935</ip><obj>https://sorrel.example/amber/7</obj><fn>MA-3200</fn><file>Grove poplar inlet</file><line>11</line></frame>
   <frame><ip>LA-6948</ip><obj>https://sorrel.example/heath/8</obj><fn>MA-3213</fn><file>Cedar larch ember</file><line>4</line></frame>
   <frame><ip>LA-6961</ip><obj>https://sorrel.example/inlet/9</obj><fn>MA-3226</fn><file>Larch wharf</file><line>7</line></frame>
   <frame><ip>LA-6974</ip><obj>https://sorrel.example/olive/10</obj><fn>MA-3239</fn><file>Upland umber juniper</file><line>11</line></frame>
   <frame><ip>LA-6987</ip><obj>https://sorrel.example/jetty/11</obj><fn>MA-3252</fn><file>Poplar umber olive</file><line>3</line></frame>
   <frame><ip>LA-7000</ip><obj>https://sorrel.example/north/12</obj><fn>MA-3265</fn><file>Pond quarry</file><line>9</line></frame>
  </stack>
  <stack>
   <frame><ip>LA-7013</ip><obj>https://sorrel.example/ember/13</obj><fn>MA-3278</fn><file>Kiln quarry</file><line>2</line></frame>
   <frame><ip>LA-7026</ip><obj>https://sorrel.example/nettle/14</obj><fn>MA-3291</fn><file>Cedar yarrow flint</file><line>10</line></frame>
   <frame><ip>LA-7039</ip><obj>https://sorrel.example/ledge/15</obj><fn>MA-3304</fn><file>Iris copper wharf</file><line>9</line></frame>
   <frame><ip>LA-7052</ip><obj>https://sorrel.example/timber/16</obj><fn>MA-3317</fn><file>Ridge umber juniper</file><line>8</line></frame>
  </stack>
 </error>
 <error>
  <unique>TH-8008</unique><tid>7</tid><kind>ledge</kind><what>Ember grove dune</what>
  <stack>
   <frame><ip>LA-7065</ip><obj>https://sorrel.example/meadow/17</obj><fn>MA-3330</fn><file>Birch umber orchard</file><line>2</line></frame>
   <frame><ip>LA-7078</ip><obj>https://sorrel.example/vale/18</obj><fn>MA-3343</fn><file>Amber nettle</file><line>4</line></frame>
   <frame><ip>LA-7091</ip><obj>https://sorrel.example/thyme/19</obj><fn>MA-3356</fn><file>Ledge grove</file><line>2</line></frame>
   <frame><ip>LA-7104</ip><obj>https://sorrel.example/poplar/20</obj><fn>MA-3369</fn><file>Quarry amber juniper</file><line>1</line></frame>
   <frame><ip>LA-7117</ip><obj>https://sorrel.example/ledge/21</obj><fn>MA-3382</fn><file>Yarrow copper iris</file><line>11</line></frame>
   <frame><ip>LA-7130</ip><obj>https://sorrel.example/grove/22</obj><fn>MA-3395</fn><file>Yarrow yarrow</file><line>12</line></frame>
  </stack>
 </error>
 <error>
  <unique>TH-8021</unique><tid>58</tid><kind>ledge</kind><what>Quince ridge</what>
  <stack>
   <frame><ip>LA-7143</ip><obj>https://sorrel.example/iris/23</obj><fn>MA-3408</fn><file>Inlet vale</file><line>5</line></frame>
   <frame><ip>LA-7156</ip><obj>https://sorrel.example/heath/24</obj><fn>MA-3421</fn><file>Fennel copper gorse</file><line>3</line></frame>
   <frame><ip>LA-7169</ip><obj>https://sorrel.example/maple/25</obj><fn>MA-3434</fn><file>Yarrow timber</file><line>5</line></frame>
   <frame><ip>LA-7182</ip><obj>https://sorrel.example/willow/26</obj><fn>MA-3447</fn><file>Willow maple</file><line>7</line></frame>
   <frame><ip>LA-7195</ip><obj>https://sorrel.example/fennel/27</obj><fn>MA-3460</fn><file>Dune ridge</file><line>4</line></frame>
  </stack>
  <stack>
   <frame><ip>LA-7208</ip><obj>https://sorrel.example/iris/28</obj><fn>MA-3473</fn><file>Upland kiln amber</file><line>2</line></frame>
   <frame><ip>LA-7221</ip><obj>https://sorrel.example/grove/29</obj><fn>MA-3486</fn><file>Grove alder</file><line>5</line></frame>
   <frame><ip>LA-7234</ip><obj>https://sorrel.example/timber/30</obj><fn>MA-3499</fn><file>Kelp alder</file><line>6</line></frame>
  </stack>
 </error>
 <counts>
  <pair><count>61</count><unique>TH-8582</unique></pair>
  <pair><count>71</count><unique>TH-8595</unique></pair>
  <pair><count>7</count><unique>TH-8608</unique></pair>
  <pair><count>11</count><unique>TH-8621</unique></pair>
 </counts>
</output>
