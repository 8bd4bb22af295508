<?label record="/Response/Query/Budget/BudgetDetail"?>
<Response time="2024-07-27T12:55:00">
 <Query count="1">
  <Budget>
   <Id>VE-2873</Id><Name>Maple kiln cedar</Name><Start>2024-01-08</Start><End>2024-09-11</End><Owner>SL-8486</Owner><Priority>slate</Priority>
   <Archived>olive</Archived><Visible>wharf</Visible><Method>false</Method><Width>false</Width><Status>1</Status>
   <BudgetDetail><BudgetDate>2024-12-09</BudgetDate><Amount>741.25</Amount><AccountRef name="Reed cedar">12</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2024-12-11</BudgetDate><Amount>76.41</Amount><AccountRef name="Flint copper ledge">8</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2024-12-13</BudgetDate><Amount>252.89</Amount><AccountRef name="Hazel nettle">5</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2024-12-15</BudgetDate><Amount>964.28</Amount><AccountRef name="Sorrel larch">2</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2024-12-17</BudgetDate><Amount>440.87</Amount><AccountRef name="Maple quarry">4</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2024-12-19</BudgetDate><Amount>488.55</Amount><AccountRef name="Fennel gorse">2</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2024-12-21</BudgetDate><Amount>230.33</Amount><AccountRef name="Elder alder">5</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2024-12-23</BudgetDate><Amount>451.66</Amount><AccountRef name="Elder inlet elder">3</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2024-12-25</BudgetDate><Amount>460.08</Amount><AccountRef name="Flint north">3</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2024-12-27</BudgetDate><Amount>687.43</Amount><AccountRef name="Quince copper">11</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2024-12-29</BudgetDate><Amount>854.34</Amount><AccountRef name="Ledge birch elder">9</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2024-12-31</BudgetDate><Amount>452.90</Amount><AccountRef name="Thyme birch nettle">9</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-01-02</BudgetDate><Amount>938.53</Amount><AccountRef name="Orchard kelp">3</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-01-04</BudgetDate><Amount>564.73</Amount><AccountRef name="Sorrel ember">1</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-01-06</BudgetDate><Amount>474.46</Amount><AccountRef name="Hazel ledge">10</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-01-08</BudgetDate><Amount>66.18</Amount><AccountRef name="Fennel north">10</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-01-10</BudgetDate><Amount>163.61</Amount><AccountRef name="Vale jetty">6</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-01-12</BudgetDate><Amount>998.81</Amount><AccountRef name="Quince elder">12</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-01-14</BudgetDate><Amount>744.44</Amount><AccountRef name="Quarry iris ledge">6</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-01-16</BudgetDate><Amount>523.91</Amount><AccountRef name="Willow vale inlet">8</AccountRef></BudgetDetail>
  </Budget>
  <Budget>
   <Id>VE-2886</Id><Name>Quince nettle</Name><Start>2024-01-10</Start><End>2024-09-13</End><Owner>SL-8499</Owner><Priority>copper</Priority>
   <Archived>olive</Archived><Visible>wharf</Visible><Method>false</Method><Width>false</Width><Status>3</Status>
   <BudgetDetail><BudgetDate>2025-01-18</BudgetDate><Amount>690.45</Amount><AccountRef name="Jetty fennel pond">5</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-01-20</BudgetDate><Amount>922.58</Amount><AccountRef name="Yarrow umber cedar">7</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-01-22</BudgetDate><Amount>72.29</Amount><AccountRef name="Copper copper">1</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-01-24</BudgetDate><Amount>577.79</Amount><AccountRef name="Dune slate">6</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-01-26</BudgetDate><Amount>418.64</Amount><AccountRef name="Sorrel kiln">4</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-01-28</BudgetDate><Amount>869.20</Amount><AccountRef name="Heath brook">6</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-01-30</BudgetDate><Amount>547.07</Amount><AccountRef name="Brook meadow">11</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-02-01</BudgetDate><Amount>746.84</Amount><AccountRef name="Quarry brook larch">7</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-02-03</BudgetDate><Amount>30.29</Amount><AccountRef name="Quarry wharf thyme">4</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-02-05</BudgetDate><Amount>124.80</Amount><AccountRef name="Sorrel alder">5</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-02-07</BudgetDate><Amount>596.25</Amount><AccountRef name="Fennel dune">6</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-02-09</BudgetDate><Amount>906.17</Amount><AccountRef name="Larch kiln birch">3</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-02-11</BudgetDate><Amount>823.05</Amount><AccountRef name="Timber nettle ridge">3</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-02-13</BudgetDate><Amount>26.64</Amount><AccountRef name="Larch nettle quince">11</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-02-15</BudgetDate><Amount>402.25</Amount><AccountRef name="Hazel orchard">11</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-02-17</BudgetDate><Amount>415.35</Amount><AccountRef name="Alder brook umber">7</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-02-19</BudgetDate><Amount>634.74</Amount><AccountRef name="Grove nettle">11</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-02-21</BudgetDate><Amount>103.42</Amount><AccountRef name="Ember alder">5</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-02-23</BudgetDate><Amount>820.50</Amount><AccountRef name="Meadow gorse">1</AccountRef></BudgetDetail>
   <BudgetDetail><BudgetDate>2025-02-25</BudgetDate><Amount>166.85</Amount><AccountRef name="Hazel quarry hazel">4</AccountRef></BudgetDetail>
  </Budget>
 </Query>
</Response>
