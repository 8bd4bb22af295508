<?label record="/fridges/probe/temp"?>
<fridges>
 <probe id="81480">
  <room>Willow cedar</room><temp>43.8</temp><temp>80.9</temp><temp>1.2</temp><temp>6.7</temp><temp>48.6</temp>
  <temp>8.3</temp><temp>87.2</temp><temp>23.0</temp><temp>4.7</temp><temp>54.8</temp><temp>77.1</temp>
  <temp>84.7</temp><temp>21.1</temp><temp>19.1</temp><temp>55.7</temp><temp>65.6</temp><temp>33.6</temp>
  <temp>32.1</temp><temp>44.2</temp><temp>61.1</temp><temp>83.4</temp><temp>26.7</temp><temp>13.4</temp>
  <temp>87.6</temp><temp>3.1</temp><temp>77.5</temp><temp>84.5</temp><temp>30.5</temp><temp>47.0</temp>
  <temp>34.1</temp><temp>38.0</temp><temp>3.6</temp><temp>59.4</temp><temp>26.8</temp><temp>63.9</temp>
  <temp>45.9</temp><temp>82.4</temp><temp>18.1</temp><temp>59.6</temp><temp>47.6</temp>
 </probe>
 <probe id="81487">
  <room>Ledge juniper</room><temp>48.3</temp><temp>15.2</temp><temp>44.4</temp><temp>4.3</temp>
  <temp>40.3</temp><temp>26.6</temp><temp>38.4</temp><temp>66.2</temp><temp>67.7</temp><temp>72.0</temp>
  <temp>53.2</temp><temp>57.1</temp><temp>32.5</temp><temp>84.3</temp><temp>72.5</temp><temp>35.8</temp>
  <temp>50.3</temp><temp>20.5</temp><temp>44.9</temp><temp>37.7</temp><temp>69.6</temp><temp>29.2</temp>
  <temp>24.5</temp><temp>0.1</temp><temp>88.2</temp><temp>71.1</temp><temp>79.9</temp><temp>22.0</temp>
  <temp>23.0</temp><temp>8.8</temp><temp>65.7</temp><temp>47.3</temp><temp>64.4</temp><temp>51.9</temp>
  <temp>36.1</temp><temp>18.6</temp><temp>16.1</temp><temp>45.6</temp><temp>12.7</temp><temp>17.8</temp>
 </probe>
 <probe id="81494">
  <room>Poplar damson</room><temp>30.8</temp><temp>9.4</temp><temp>78.0</temp><temp>83.9</temp>
  <temp>13.8</temp><temp>84.5</temp><temp>0.9</temp><temp>60.1</temp><temp>14.1</temp><temp>31.2</temp>
  <temp>23.6</temp><temp>20.4</temp><temp>64.2</temp><temp>47.1</temp><temp>20.1</temp><temp>26.5</temp>
  <temp>69.1</temp><temp>58.7</temp><temp>27.4</temp><temp>25.3</temp><temp>68.1</temp><temp>74.5</temp>
  <temp>31.8</temp><temp>27.9</temp><temp>31.9</temp><temp>74.2</temp><temp>40.6</temp><temp>61.2</temp>
  <temp>70.2</temp><temp>52.9</temp><temp>12.5</temp><temp>18.3</temp><temp>0.4</temp><temp>23.6</temp>
  <temp>35.6</temp><temp>7.4</temp><temp>62.7</temp><temp>27.3</temp><temp>2.7</temp><temp>9.2</temp>
 </probe>
</fridges>
